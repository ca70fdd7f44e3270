import assert from "node:assert/strict";
import { join } from "node:path";
import { run } from "../../mod.ts";
import { BIN, runScript, runShell, Scratch } from "../support/shell.ts";

const GERMAN = { env: { LANG: "de_DE.UTF-8" } };

Deno.test("what is said before the first command is translated", async () => {
  assert.match((await runShell(["--no-such-flag"], GERMAN)).stderr, /--no-such-flag: unbekannte Option/);
  assert.match((await runScript("end", GERMAN)).stderr, /'end' außerhalb eines Blocks/);
  assert.match((await runShell(["missing.fish"], GERMAN)).stderr, /Datei oder Verzeichnis nicht gefunden/);
});

Deno.test("fish_indent translates", async () => {
  const { stderr } = await runShell(["missing.fish"], { ...GERMAN, program: join(BIN, "fish_indent") });
  assert.match(stderr, /"missing.fish" ließ sich nicht öffnen/);
});

Deno.test("a sandbox translates its refusals and denials", async () => {
  assert.match((await runShell(["--timeout=x", "-c", ""], GERMAN)).stderr, /--timeout braucht eine Sekundenzahl/);
  const script = "echo >out.txt; set LANG sv_SE; _ file";
  const { stdout, stderr } = await runShell(["--sandbox", "-c", script], GERMAN);
  assert.match(stderr, /Die Sandbox erlaubt das Schreiben von '.*out.txt' nicht/);
  assert.equal(stdout, "fil");
});

Deno.test("shells of the API each have their own language", async () => {
  const speak = (script: string, LC_ALL: string) => run(script, { env: { LC_ALL, LANGUAGE: undefined } });
  const results = await Promise.all(["fr_FR", "C", "zh_CN"].map((locale) => speak("_ file", locale)));
  assert.deepEqual(results.map(({ stdout }) => stdout), ["fichier", "file", "文件"]);
  assert.match((await speak("end", "sv_SE")).stderr, /'end' utanför ett block/);
});

Deno.test("a universal variable chooses the language of later shells", async () => {
  using scratch = new Scratch();
  await scratch.run(["-c", "set -U LANGUAGE fr"]);
  assert.equal((await scratch.run(["-c", "_ file"], { env: { LANG: "en_US.UTF-8" } })).stdout, "fichier");
});
