// What differs on macOS, tried by telling the code that it is there.
import assert from "node:assert/strict";
import { Scratch } from "../support/shell.ts";
import { terminalTest } from "../editor/terminal.ts";

const AS_DARWIN = ["run", "-Aq", "--no-config", `${import.meta.dirname}/as-darwin.ts`];

async function onDarwin(args: string[], files: Record<string, string> = {}, env: Record<string, string> = {}) {
  using scratch = new Scratch();
  for (const [name, text] of Object.entries(files)) scratch.write(name, text);
  const options = { program: Deno.execPath(), env: { FAKE_ROOT: scratch.cwd, ...env } };
  const { stdout, stderr } = await scratch.run([...AS_DARWIN, ...args], options);
  return stdout + stderr;
}

const PATHS = {
  "etc/paths": "/usr/local/bin\n/usr/bin\n\n/bin\n",
  "etc/paths.d/b": "/with space:/second\n/usr/bin",
  "etc/paths.d/a": "/first\n",
  "etc/manpaths": "/usr/share/man\n",
};

Deno.test("on macOS, a login shell puts the folders of /etc/paths before those that it inherited", async () => {
  const show = ["-c", 'echo "$PATH"; set -q MANPATH; and echo "$MANPATH"'], PATH = "/mine:/bin";
  const whole = "/usr/local/bin:/usr/bin:/bin:/first:/with space:/second:/mine\n";
  assert.equal(await onDarwin(["-l", ...show], PATHS, { PATH }), whole);
  assert.equal(await onDarwin(["-l", ...show], PATHS, { PATH, MANPATH: "/man" }), `${whole}/usr/share/man:/man\n`);
  assert.equal(await onDarwin(show, PATHS, { PATH }), `${PATH}\n`);
  assert.equal(await onDarwin(["-l", ...show], {}, { PATH }), `${PATH}\n`);
});

Deno.test("on macOS, Homebrew's vendor folders are read", async () => {
  const files = {
    "opt/homebrew/share/fish/vendor_conf.d/tool.fish": "echo configured",
    "opt/homebrew/share/fish/vendor_functions.d/tool.fish": "function tool; echo called; end",
    "opt/other/share/fish/vendor_completions.d/tool.fish": "complete -c tool -l offered",
  };
  const output = await onDarwin(["-c", "tool; complete -C 'tool --o'"], files, { HOMEBREW_PREFIX: "/opt/other" });
  assert.equal(output, "configured\ncalled\n--offered\n");
});

Deno.test("on macOS, piped input is not a named pipe, and what a program leaves of it is kept", async () => {
  const script = `status host; echo x | cat /dev/stdin; echo | readlink /proc/self/fd/0 | string match '/*'
    seq 3 | while read line; command echo $line; end`;
  assert.equal(await onDarwin(["-c", script]), "deno\nx\n1\n2\n3\n");
});

const asDarwin = `set -x FAKE_ROOT $PWD; exec ${Deno.execPath()} ${AS_DARWIN.join(" ")} -N -C`;
const init = `function fish_prompt; echo -n "> "; end; function fish_greeting; end`;

for (
  const [where, options] of Object.entries({
    "on macOS": { args: ["-c", `${asDarwin} '${init}'`] },
    "on the deno host": { env: { SHOAL_HOST: "deno" } },
  })
) {
  terminalTest(`${where}, ctrl-z at the prompt undoes`, options, async (t) => {
    await t.gives("echo one two", "> echo one two‸");
    await t.gives("<ctrl-w>", "> echo one ‸");
    await t.gives("<ctrl-z>", "> echo one two‸");
    await t.gives("<enter>", /\none two\n> ‸$/);
  });
}
