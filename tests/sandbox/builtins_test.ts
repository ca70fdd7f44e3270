// Each grant, refused without it and working with it, for the shell's own uses of the system.
import assert from "node:assert/strict";
import { join } from "node:path";
import { HOSTS, ROOT } from "../support/shell.ts";
import { project } from "./support.ts";

const PAIRS = [
  ["--allow-read=in", "read -l line <in/a.txt; and echo $line", "b\n"],
  ["--allow-read=in", "source in/lib.fish", "sourced\n"],
  ["--allow-read=in", "path filter in/*.txt", "in/a.txt\n"],
  ["--allow-read=in", "cd in; and path basename $PWD", "in\n"],
  ["--allow-read=in", "test -f in/a.txt; and echo found", "found\n"],
  ["--allow-read=in/a.txt", "path filter -r in/a.txt", "in/a.txt\n"],
  ["--allow-write=out", "echo text >out/new; and echo written", "written\n"],
  ["--allow-write=later", "echo one >later; and echo two >>later; and echo written", "written\n"],
];

for (const host of HOSTS) {
  for (const [flag, script, expected] of PAIRS) {
    Deno.test(`${host} host: '${script}' needs ${flag}`, async () => {
      using scratch = project();
      scratch.write("in/lib.fish", "echo sourced");
      const refused = await scratch.run(["--sandbox", "-c", script], { host });
      assert.equal(refused.stdout, "");
      assert.notEqual(refused.status, 0);
      assert.ok(refused.stderr.includes(`grant it with ${flag.replace("=", `=${scratch.cwd}/`)}`), refused.stderr);
      const allowed = await scratch.run([flag, "-c", script], { host });
      assert.deepEqual([allowed.stdout, allowed.stderr, allowed.status], [expected, "", 0]);
    });
  }

  Deno.test(`${host} host: a grant covers what is really beneath it`, async () => {
    using scratch = project();
    scratch.write("inner", "hidden\n");
    Deno.symlinkSync("../planted", scratch.path("out/dangling"));
    Deno.symlinkSync("in", scratch.path("alias"));
    const { stdout } = await scratch.run([
      "--allow-read=in",
      "--allow-write=out",
      "-c",
      `
      for path in in/link in/../secret inner alias/a.txt; read line <$path; and echo $path $line; end
      for path in out/dangling out/../planted in/a.txt; true >$path; and echo $path; end`,
    ], { host });
    assert.equal(stdout, "alias/a.txt b\n");
    assert.throws(() => scratch.read("planted"));
  });

  Deno.test(`${host} host: with nothing granted the language works, and the user's files are left alone`, async () => {
    using scratch = project();
    scratch.write("~/.config/fish/config.fish", "echo configured");
    scratch.write(
      "job.fish",
      `read line; echo $line $argv >/dev/stdout; echo gone >/dev/null
      set -U kept 1; alias say echo; say (math 6 x 7); set --names --export; status permissions`,
    );
    const result = await scratch.run(["--sandbox", "job.fish", "there"], {
      host,
      stdin: "hello\n",
      env: { TOKEN: "t" },
    });
    assert.deepEqual([result.stdout, result.stderr], ["hello there\n42\nLANG\nPATH\nPWD\nTMPDIR\n--sandbox\n", ""]);
    assert.deepEqual([...Deno.readDirSync(scratch.home)].map(({ name }) => name), [".config"]);
    assert.equal([...Deno.readDirSync(scratch.path("~/.config/fish"))].length, 1);
  });

  Deno.test(`${host} host: variables come in by name, by prefix or all`, async () => {
    using scratch = project();
    const options = { host, env: { A: "a", B_1: "b", C: "c" } };
    const seen = async (flag: string) => (await scratch.run([flag, "-c", "echo $A $B_1 $C"], options)).stdout;
    assert.deepEqual(await Promise.all(["--sandbox", "--allow-env=A,B_*", "--allow-env"].map(seen)), [
      "\n",
      "a b\n",
      "a b c\n",
    ]);
  });
}

Deno.test("only the hosts, the loader and the entry point reach the system", () => {
  const reaching =
    /\bDeno\s*[.[]|["']node:|\b(fetch|WebSocket|Worker)\(|globalThis\.process|(?<![.\w])process\.(env|cwd|exit)\b/;
  const walk = (folder: string): string[] =>
    [...Deno.readDirSync(join(ROOT, folder))].flatMap(({ name, isDirectory }) =>
      isDirectory ? walk(`${folder}/${name}`) : [`${folder}/${name}`]
    );
  const codeOf = (file: string) => Deno.readTextFileSync(join(ROOT, file)).replace(/^\s*(\/\/|\/?\*).*/gm, "");
  const outside = walk("src").filter((file) =>
    file.endsWith(".ts") && !/^src\/(host|boot|cli|i18n\/generated)\//.test(file)
  );
  assert.ok(outside.length > 100);
  assert.deepEqual(outside.filter((file) => reaching.test(codeOf(file))), []);
  // The builtins get their host from the shell, and may not make one.
  const makingHost = /host\/(choose|descendants|loopback|thread|posix|deno)\b/;
  assert.deepEqual(outside.filter((file) => !/^src\/(api|sandbox)\//.test(file) && makingHost.test(codeOf(file))), []);
});
