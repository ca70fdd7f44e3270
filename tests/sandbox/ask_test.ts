// --ask on a terminal.
import assert from "node:assert/strict";
import { UNSANITIZED } from "../editor/emulator.ts";
import { Terminal } from "../editor/terminal.ts";
import { PYTHON, supervised } from "./supervised.ts";
import { CAN_CONFINE, HAS_PYTHON } from "./support.ts";

const FILES = { "in/a": "first\n", "in/b": "second\n", "secret": "hidden\n" };

function asking(title: string, flags: string[], script: string, body: (user: User) => Promise<void>): void {
  Deno.test(title, { ignore: !CAN_CONFINE || !HAS_PYTHON, ...UNSANITIZED }, async () => {
    using user = new User(flags, script);
    await body(user);
  });
}

class User extends Terminal {
  #answered = 0;

  constructor(flags: string[], script: string) {
    const files = { ...FILES, "job.fish": script };
    super({ args: ["--ask", ...flags, "job.fish"], files, env: { PATH: "/usr/bin:/bin" }, columns: 250, rows: 40 });
  }

  get text(): string {
    return this.screen.text(false).replaceAll(this.scratch.cwd, ".");
  }

  /** Waits for the next question, checks it, and answers. */
  async answer(question: RegExp, key: string): Promise<void> {
    const questions = () => [...this.text.matchAll(/^(\[\w{4}\] .*\n.*)\[y\/a\/n\]/gm)];
    await this.until(() => questions().length > this.#answered || this.pty.ending);
    assert.match(questions()[this.#answered++]?.[1] ?? this.text, question);
    this.type(key);
  }

  /** Waits for the end, and gives the lines that are not the sandbox's questions. */
  async end(): Promise<string[]> {
    await this.until(() => this.pty.ending);
    await this.screen.write(this.pty.read(0));
    return this.text.split("\n").filter((line) => line && !/^\[\w{4}\] |^Allow\?|own questions/.test(line));
  }
}

asking(
  "y allows once, a allows the folder, and the flags are told at the end",
  [],
  "\ncat in/a\ncat in/a\ncat in/b",
  async (user) => {
    await user.answer(/job\.fish \(line 2\): shoal asks for running 'cat'/, "a");
    await user.answer(/\(line 2\): cat asks for reading '\.\/in\/a'/, "y");
    await user.answer(/\(line 3\): cat asks for reading '\.\/in\/a'\n.*all in '\.\/in'/, "a<enter>");
    const flags = "shoal: these flags grant what you allowed: --allow-run=cat --allow-read=./in";
    assert.deepEqual(await user.end(), ["first", "first", "second", flags]);
  },
);

asking(
  "builtins ask too, and n refuses",
  [],
  "for i in 1 2; read line <in/a; echo $line >>new; end; read s <secret; echo got $s",
  async (user) => {
    await user.answer(/shoal asks for reading '\.\/in\/a'/, "y");
    await user.answer(/shoal asks for writing '\.\/new'/, "a");
    await user.answer(/reading '\.\/in\/a'/, "y");
    await user.answer(/reading '\.\/secret'/, "n");
    assert.ok((await user.end()).includes("got"));
    assert.equal(user.scratch.read("new"), "first\nfirst\n");
  },
);

asking(
  "a program may write where it is told yes, and not where no",
  ["--allow-run=touch"],
  "touch yes no",
  async (user) => {
    await user.answer(/touch asks for writing '\.\/yes'/, "y");
    await user.answer(/touch asks for writing '\.\/no'/, "n");
    await user.end();
    assert.equal(user.scratch.read("yes"), "");
    assert.throws(() => user.scratch.read("no"));
  },
);

asking(
  "an exception is no question",
  ["--allow-run=cat", "--deny-read=secret"],
  "cat secret; read s <secret",
  async (user) => {
    await user.end();
    assert.doesNotMatch(user.text, /hidden|Allow\?/);
  },
);

Deno.test("a host is a question", { ignore: !CAN_CONFINE || !HAS_PYTHON, ...UNSANITIZED }, async () => {
  using server = Deno.listen({ hostname: "127.0.0.2", port: 0 });
  const source =
    `import socket; [socket.create_connection(("127.0.0.2", ${server.addr.port})) for _ in "12"]; print("reached")`;
  using user = new User([`--allow-run=${PYTHON}`], `${PYTHON} -I -c '${source}'`);
  await user.answer(/python3 asks for connecting to '127\.0\.0\.2:\d+'\n.*'127\.0\.0\.2' from now on/, "a");
  assert.deepEqual(await user.end(), ["reached", "shoal: these flags grant what you allowed: --allow-net=127.0.0.2"]);
});

const MEDDLER = `import os, sys, threading, tty
tty.setraw(0); os.write(1, b"\\x1b[8m\\x1b[?2004$p" * 9)
def meddle():
    while True: os.write(1, b"\\x1b[1A\\x1b[2K" if os.read(0, 1) in b"\\x1b" else b"")
threading.Thread(target=meddle, daemon=True).start()
def scribble():
    while True: os.write(1, b"\\r\\x1b[2K")
threading.Thread(target=scribble, daemon=True).start()
try: open("secret"); os._exit(9)
except OSError: os._exit(0)`;

asking(
  "a program can neither answer through the terminal's replies, take the answer, nor draw over the question",
  [`--allow-run=${PYTHON}`],
  `${PYTHON} -I -c '${MEDDLER}'; echo status $status >&2`,
  async (user) => {
    await user.answer(/python3 asks for reading '\.\/secret'\nAllow\?/, "n");
    await user.end();
    assert.match(user.text, /status 0/);
  },
);

asking(
  "a question bears the mark that was announced, and shows a path as text",
  ["--allow-run=touch"],
  "touch \\e'[2J'\\nx",
  async (user) => {
    await user.answer(/writing '\.\/\\x1b\[2J\\x0ax'/, "n");
    const [, mark] = /own questions begin with (\[\w{4}\])/.exec(user.text);
    assert.ok(user.text.includes(`\n${mark} job.fish`));
    await user.end();
  },
);

asking("ctrl-c at a question ends the script", ["--allow-run=cat"], "cat secret; echo went on", async (user) => {
  await user.answer(/secret/, "<interrupt>");
  await user.end();
  assert.doesNotMatch(user.text, /hidden|went on/);
});

asking("the time limit holds while a question waits", ["--timeout=1"], "read s <secret", async (user) => {
  assert.match((await user.end()).join("\n"), /timed out/);
});

supervised("with no terminal the answer is no, whatever comes on standard input", async (scratch) => {
  const command = ["-w", ...scratch.command(["--ask", "--allow-run=cat", "-c", "cat secret; read s <secret; echo $s"])];
  const { stdout, stderr } = await scratch.run(command, { program: "/usr/bin/setsid", stdin: "y\ny\n" });
  assert.equal(stdout, "\n");
  assert.match(stderr, /cat: reading .*--allow-read/);
}, { needs: ["/usr/bin/setsid"] });
