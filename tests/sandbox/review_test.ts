// --review on a terminal: the questions, the diff, and applying.
import assert from "node:assert/strict";
import { decode } from "../../src/text/bytes.ts";
import { Pty } from "../editor/pty.ts";
import { testNeeding } from "../support/needs.ts";
import { waitFor } from "../support/shell.ts";
import { CAN_DRY_RUN, EVERYTHING_HERE, sh, snapshot, stagesIn, tree } from "./dry-run-support.ts";
import { JOBS } from "./jobs.ts";
import { USERS, UserScratch } from "./users.ts";

const test = (title, body) => Deno.test(title, { ignore: !CAN_DRY_RUN }, body);

class Session {
  output = "";
  #seen = 0;
  readonly pty: Pty;

  constructor(scratch, args: string[]) {
    const env = { ...scratch.env, TERM: "xterm" };
    this.pty = new Pty(scratch.command(args), { env, cwd: scratch.cwd, columns: 100, rows: 24 });
  }

  async shows(text: string): Promise<void> {
    await waitFor(text, () => {
      const hasEnded = this.pty.ending;
      for (let bytes; (bytes = this.pty.read(0)).length > 0;) this.output += decode(bytes);
      const isThere = this.output.includes(text, this.#seen);
      assert.ok(isThere || !hasEnded, `no '${text}' in:\n${this.output}`);
      return isThere;
    });
    this.#seen = this.output.indexOf(text, this.#seen) + text.length;
  }

  async answer(question: string, line: string): Promise<void> {
    await this.shows(question);
    this.pty.write(`${line}\r`);
  }

  async end() {
    await waitFor("the end", () => (this.output += decode(this.pty.read(0)), this.pty.ending));
    await this.shows("");
    return this.pty.ending;
  }

  [Symbol.dispose](): void {
    this.pty[Symbol.dispose]();
  }
}

const review = (scratch, script) => new Session(scratch, ["--review", ...EVERYTHING_HERE, "-c", script]);
const FIRST = "Apply these changes?";
const MANY_KINDS = `echo two >>edit; rm gone; mv old new; rm -r swap; echo file >swap; ln -sf edit link; ln keep twin
  echo x >caf\\xe9; ln caf\\xe9 again; mkfifo pipe; mkdir -p closed/in; echo >closed/in/f; chmod 555 closed/in closed
  chmod u+w fixed; echo >fixed/new; chmod u-w fixed; cp /bin/true tool; chmod 4750 tool; touch -d @86400 tool new/a keep`;

for (const user of USERS) {
  test(`as ${user}, y leaves what a real run does: modes, times, links and names that are not UTF-8`, async () => {
    using real = tree(user);
    using scratch = tree(user);
    for (const each of [real, scratch]) sh(each, "mkdir -m 555 fixed");
    assert.equal((await real.run(["-c", MANY_KINDS])).stderr, "");
    using session = review(scratch, MANY_KINDS);
    await session.answer(FIRST, "y");
    assert.equal((await session.end()).status, 0, session.output);
    assert.deepEqual([snapshot(scratch), stagesIn(scratch)], [snapshot(real), []]);
    assert.equal(sh(scratch, "stat -c %Y tool new/a keep"), "86400\n".repeat(3));
  });
}

for (const [name, typed, signal] of [["n", "n\r", 0], ["ctrl-d", "\x04", 0], ["ctrl-c", "\x03", 2]]) {
  test(`${name} applies nothing`, async () => {
    using scratch = tree(USERS[0]);
    const before = snapshot(scratch);
    using session = review(scratch, "echo >edit; rm gone");
    await session.shows(FIRST);
    session.pty.write(typed);
    assert.equal((await session.end()).signal, signal);
    assert.match(session.output, /nothing was applied/);
    assert.deepEqual([snapshot(scratch), stagesIn(scratch), session.pty.modes], [before, [], session.pty.firstModes]);
  });
}

test("d shows a coloured diff, in which the script's escapes are text", async () => {
  using scratch = tree(USERS[0]);
  using session = review(
    scratch,
    "echo one\\ntwo\\e\\[8m >edit; chmod 755 edit; printf 'a\\0' >data; ln -sf gone link",
  );
  await session.answer(FIRST, "d");
  await session.answer(FIRST, "n");
  await session.end();
  for (
    const text of ["\x1b[31m-edit\x1b[m", "\x1b[32m+two\\x1b[8m\x1b[m", "mode 644 becomes 755", "binary", "+-> gone"]
  ) {
    assert.ok(session.output.includes(text), `no ${text} in ${session.output}`);
  }
});

test("f asks file by file, and about a whole folder first", async () => {
  using scratch = tree(USERS[0]);
  using session = review(scratch, "echo two >edit; rm -r gone old swap; mkdir n; touch n/a n/b");
  await session.answer(FIRST, "f");
  const answers = "edit?=y gone?=n n/,=f n/a?=n n/b?=y old/,=f old/a?=y old/deep/,=n swap/,=y";
  for (const pair of answers.split(" ")) await session.answer(...pair.split("="));
  assert.equal((await session.end()).status, 0, session.output);
  assert.equal(
    sh(scratch, "find * | sort | xargs; cat edit"),
    "edit gone keep link n n/b old old/deep old/deep/b\ntwo\n",
  );
});

test("what was typed for the script does not answer the question", async () => {
  using scratch = tree(USERS[0]);
  using session = review(scratch, "echo >edit; echo ready; head -n1 >/dev/null");
  await session.shows("ready");
  session.pty.write("y\ry\ry\r");
  await session.answer(FIRST, "n");
  await session.end();
  assert.equal(scratch.read("edit"), "one\nedit\n");
});

test("with no terminal, nothing is applied", async () => {
  using scratch = tree(USERS[0]);
  const command = scratch.command(["--review", "--allow-write=.", "-c", "echo >edit"]);
  const { stderr } = await scratch.run(["-w", ...command], { program: "/usr/bin/setsid", stdin: "y\n" });
  assert.match(stderr, /^changed edit\n.*no terminal/);
  assert.equal(scratch.read("edit"), "one\nedit\n");
});

test("a file that changed meanwhile is left alone and reported, and the script's version is kept", async () => {
  using scratch = tree(USERS[0]);
  using session = review(scratch, "echo script | tee edit keep new other; rm -r gone old; echo ready; head -n1");
  await session.shows("ready");
  scratch.write("edit", "during the run\n");
  session.pty.write("\r");
  await session.shows(FIRST);
  for (const name of ["keep", "gone", "new", "old/late"]) scratch.write(name, "during the review\n");
  session.pty.write("y\r");
  assert.equal((await session.end()).status, 1);
  assert.deepEqual(session.output.match(/(?<=left ')[^']+/g), ["edit", "gone", "keep", "new", "old/"]);
  assert.equal(
    sh(scratch, "cat edit keep gone new old/* other"),
    `during the run\n${"during the review\n".repeat(4)}script\n`,
  );
  assert.equal(sh(scratch, `cat ${/kept in (\S+)/.exec(session.output)[1]}/*/edit`), "script\n");
});

test("applying can be finished after a kill halfway", async () => {
  const script =
    "rm -r old swap; echo >swap; mkdir a; for i in (seq 3000); echo $i >a/$i; end; chmod 555 a; echo last >zz";
  using real = tree(USERS[0]);
  await real.run(["-c", script]);
  for (let isHalfway = false; !isHalfway;) {
    using scratch = tree(USERS[0]);
    using session = review(scratch, script);
    await session.answer(FIRST, "y");
    const has = (name) => [...Deno.readDirSync(scratch.cwd)].some((entry) => entry.name === name);
    await waitFor("the first change", () => has("a"));
    session.pty.signal(9);
    await session.end();
    if (!(isHalfway = !has("zz"))) continue;
    assert.match((await scratch.run(["--dry-run", "--sandbox", "-c", ""])).stderr, /--resume-review finishes it/);
    using resumed = new Session(scratch, ["--resume-review"]);
    await resumed.answer("Finish applying", "y");
    assert.equal((await resumed.end()).status, 0, resumed.output.slice(-500));
    assert.deepEqual([snapshot(scratch), stagesIn(scratch)], [snapshot(real), []]);
  }
});

if (CAN_DRY_RUN) {
  const job = JOBS["npm install of a local package with a postinstall script, then npm test"];
  testNeeding(job.needs, "confine --review applies an npm install, which then works", async () => {
    using scratch = new UserScratch("an ordinary user");
    for (const [name, text] of Object.entries(job.files)) scratch.write(name, text);
    sh(scratch, job.setUp);
    const script = `confine --preset=node --allow-read=. --allow-write=. --review npm install --no-audit ./dep.tgz
      and node_modules/.bin/dep`;
    using session = new Session(scratch, ["--no-config", "-c", script]);
    await session.shows("node_modules/dep/built.js");
    assert.throws(() => scratch.read("package-lock.json"));
    await session.answer(FIRST, "y");
    await session.shows("answer");
    assert.equal((await session.end()).status, 0, session.output);
  });
}
