import assert from "node:assert/strict";
import { testNeeding } from "../support/needs.ts";
import { type RunOptions, runShell, Scratch, waitFor } from "../support/shell.ts";

const canConfine = (await runShell(["--allow-run=true", "-c", "command true"])).status === 0;
const confinedTest = (name: string, body: () => Promise<void>) =>
  Deno.test(name, { ignore: !canConfine && !Deno.env.get("SHOAL_REQUIRE_ALL") }, body);

function install(scratch: Scratch, name: string, script: string): void {
  scratch.write(`bin/${name}`, script.startsWith("#!") ? script : `#!/bin/sh\n${script}\n`, 0o755);
}

const SET_UP =
  "set -p PATH $PWD/bin; set -x MANPATH $PWD/man; function words; echo (complete -C $argv | string split -f1 \\t); end";

async function lines(scratch: Scratch, script: string, options?: RunOptions): Promise<string[]> {
  const { stdout, stderr } = await scratch.run(["--no-config", "-c", `${SET_UP}\n${script}`], options);
  assert.equal(stderr, "");
  return stdout.split("\n").slice(0, -1);
}

const BOAT = `case "$*" in
  --help) printf 'Usage: boat [OPTIONS] COMMAND\\n\\nCommands:\\n  moor  Tie up\\n  sail  Go\\n\\nOptions:\\n  --port NAME  From here\\n';;
  'sail --help') printf '  --rig={jib,main}  Which\\n  --chart FILE  Read this\\n  --crew NUM  So many\\n' >&2; exit 2;;
  *) echo "  --ran-with-$1  Wrong";;
esac`;

confinedTest("an unknown program's subcommands, options and values come from its --help", async () => {
  using scratch = new Scratch();
  install(scratch, "boat", BOAT);
  const script = [
    "",
    "--port x s",
    "sail --",
    "sail --rig ",
    "sail --chart ",
    "sail --crew ",
    "sail --crew ./",
    "sink --",
  ]
    .map((line) => `words 'boat ${line}'`).join("\n");
  assert.deepEqual(await lines(scratch, script), [
    "moor sail",
    "sail",
    "--chart --crew --rig",
    "jib main",
    "bin/",
    "",
    "./bin/",
    "--port",
  ]);
});

confinedTest("--help can write nothing, signal nobody, and reach no input, terminal or network", async () => {
  using scratch = new Scratch();
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  install(
    scratch,
    "nosy",
    `#!/bin/bash
    try() { if (eval "$2") >/dev/null 2>&1; then echo "  --$1  Worked"; fi; }
    try read 'cat /etc/passwd'
    try write 'echo >${scratch.cwd}/made'
    try chmod 'chmod 700 ${scratch.cwd}/bin/nosy'
    try signal 'kill -0 ${Deno.pid}'
    try input 'read line'
    try terminal 'exec 3</dev/ptmx'
    try network 'exec 3<>/dev/tcp/127.0.0.1/${listener.addr.port}'`,
  );
  assert.deepEqual(await lines(scratch, "words 'nosy --'; read line; echo $line", { stdin: "mine\n" }), [
    "--read",
    "mine",
  ]);
});

Deno.test("--help is not run unconfined, when turned off, or for a program that is not on PATH", async () => {
  using scratch = new Scratch();
  install(scratch, "boat", BOAT);
  scratch.write("other/boat", `#!/bin/sh\n${BOAT}`, 0o755);
  assert.deepEqual(await lines(scratch, "words 'boat --'", { host: "deno" }), [""]);
  assert.deepEqual(await lines(scratch, "set shoal_help_completion_enabled 0; words 'boat --'"), [""]);
  assert.deepEqual(await lines(scratch, "words 'other/boat --'; set -p PATH other; words 'boat --'"), ["", ""]);
});

confinedTest("what a program prints stays text", async () => {
  using scratch = new Scratch();
  install(scratch, "odd", String.raw`printf '  --odd={a,b}  (touch ran) $HOME \033]0;title\007\033[31mred\001\n'`);
  assert.deepEqual(await lines(scratch, "complete -C 'odd --odd=a'; path filter ran"), [
    "--odd=a\t(touch ran) $HOME red",
  ]);
});

confinedTest("what was learned is kept until the program changes, and made again if damaged", async () => {
  using scratch = new Scratch();
  install(scratch, "tool", `cat ${scratch.path("help")}`);
  const offered = async (option: string) => {
    scratch.write("help", `  ${option}  Text\n`);
    return (await lines(scratch, "words 'tool --'"))[0];
  };
  assert.equal(await offered("--first"), "--first");
  assert.equal(await offered("--second"), "--first");
  const folder = "~/.cache/fish/learned_completions.v1";
  const [{ name }] = Deno.readDirSync(scratch.path(folder));
  scratch.write(`${folder}/${name}`, scratch.read(`${folder}/${name}`).replace("--first", "--fxrst"));
  assert.equal(await offered("--third"), "--third");
  install(scratch, "tool", `cat  ${scratch.path("help")}`);
  assert.equal(await offered("--fourth"), "--fourth");
});

confinedTest("endless output is cut off, and a child that stays behind is not waited for", async () => {
  using scratch = new Scratch();
  install(scratch, "endless", "exec yes '  --again  And again'");
  install(scratch, "parent", "sleep 1000 & echo '  --early  Text'");
  assert.deepEqual(await lines(scratch, "words 'endless --'; words 'parent --'"), ["--again", "--early"]);
});

confinedTest("an interrupt ends a slow --help, and nothing is kept of it", async () => {
  using scratch = new Scratch();
  install(scratch, "slow", "exec sleep 987.654");
  const shell = scratch.spawn(["--no-config", "-c", `${SET_UP}; complete -C 'slow --'`]);
  const sleeper = async () => (await scratch.run(["-f", "^sleep 987.654"], { program: "pgrep" })).status === 0;
  await waitFor("the program to start", sleeper);
  shell.kill("SIGINT");
  await shell.stdin.close();
  await shell.output();
  await waitFor("the program to end", async () => !await sleeper());
  assert.throws(() => Deno.statSync(scratch.path("~/.cache/fish/learned_completions.v1")));
});

confinedTest(
  "a shipped file keeps its own words and gains the installed version's; a user's file stands alone",
  async () => {
    using scratch = new Scratch();
    install(scratch, "ls", "printf '  --all=FILE  Misread\\n  --brand-new  New\\n  --sort={size,mood}  Order\\n'");
    install(scratch, "sudo", "echo '  --brand-sudo  Only before the command'");
    const script =
      "complete -C 'ls --all'; words 'ls --br'; words 'ls --sort=m'; words 'sudo --br'; words 'sudo ls --br'";
    assert.deepEqual(await lines(scratch, script), [
      "--all\tInclude names that start with a dot",
      "--brand-new",
      "--sort=mood",
      "--brand-sudo",
      "--brand-new",
    ]);
    scratch.write("own/ls.fish", "complete ls -l broad");
    assert.deepEqual(await lines(scratch, "set fish_complete_path $PWD/own; words 'ls --br'"), ["--broad"]);
  },
);

for (const host of ["posix", "deno"]) {
  Deno.test(`a known tool's generator is loaded beside the rules that there are (${host} host)`, async () => {
    using scratch = new Scratch();
    const generator = (word: string) =>
      `[ "$1" = generate-shell-completion ] && printf 'complete -c uv -e\\ncomplete -c uv -f -a "(echo ${word})"\\n'`;
    install(scratch, "uv", generator("old"));
    scratch.write("newer", `#!/bin/sh\n${generator("newer")}`, 0o755);
    install(scratch, "unknown", "echo 'complete -c unknown -f -a code'");
    const script = "complete uv -a mine; words 'uv '; mv newer bin/uv; words 'uv '; words 'unknown c'";
    assert.deepEqual(await lines(scratch, script, { host }), ["mine old", "mine newer", ""]);
  });

  Deno.test(`a known cobra tool is asked about each word (${host} host)`, async () => {
    using scratch = new Scratch();
    install(
      scratch,
      "gh",
      `case "$*" in
      '__complete pr ') printf 'view\\tShow one\\n(close)\\n:36\\n';;
      '__complete pr --state=o') printf 'open\\n:4\\n';;
      *) echo :0;;
    esac`,
    );
    assert.deepEqual(await lines(scratch, "words 'gh pr '; words 'gh pr --state=o'; words 'gh gist '", { host }), [
      "view (close)",
      "--state=open",
      "bin/",
    ]);
  });
}

const PYTHON_LIBRARIES = ["click", "argcomplete"].map((name) => `/usr/lib/python3/dist-packages/${name}`);

testNeeding(PYTHON_LIBRARIES, "programs made with click and argcomplete are asked for their values", async () => {
  using scratch = new Scratch();
  install(
    scratch,
    "by-click",
    `#!/usr/bin/python3
import click
@click.command()
@click.argument("who", shell_complete=lambda *_: ["ann", "bob"])
def main(who): pass
main()`,
  );
  install(
    scratch,
    "by-argparse",
    `#!/usr/bin/python3
# PYTHON_ARGCOMPLETE_OK
import argparse, argcomplete
parser = argparse.ArgumentParser()
parser.add_argument("--region").completer = lambda **_: ["north", "south"]
argcomplete.autocomplete(parser)
parser.parse_args()`,
  );
  const found = await lines(scratch, "words 'by-click '; words 'by-argparse --region n'");
  assert.deepEqual(found, canConfine ? ["ann bob", "north"] : ["bin/", ""]);
});
