// Script tests are named cases in tests/scripts/AREA/TOPIC.fish. Each case runs as a script of its own, in an empty
// folder, with what it should print written beside the commands:
//
//     ### the name of the case
//     echo out; echo err >&2; exit 3
//     #> out
//     #2> err
//     #status 3
//
// `#>"…"` and `#2>"…"` give text as a JSON string, for control characters or a missing last newline. The status is 0
// unless one is given. Lines above the first case begin every case. `# only: shoal` keeps a case from real fish, and
// `# only: posix` from the deno host. In messages the script is called case.fish, and `$fixtures` is AREA/fixtures.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { decode, encode } from "../../src/text/bytes.ts";
import { filesUnder } from "../../tools/files.ts";
import { ROOT, Scratch } from "./shell.ts";

const FOLDER = join(ROOT, "tests/scripts");

export interface ScriptTest {
  name: string;
  file: string;
  source: string;
  only: string[];
  expected: { stdout: string; stderr: string; status: number };
}

function printed(source: string, marker: string): string {
  const lines = source.split("\n").map((line) => line.trimStart()).filter((line) => line.startsWith(marker));
  return lines.map((line) => line.slice(marker.length))
    .map((text) => text.startsWith('"') ? JSON.parse(text) : text.slice(1) + "\n").join("");
}

function scriptTest(file: string, name: string, source: string): ScriptTest {
  const only = [...source.matchAll(/^# only: (.*)/gm)].flatMap(([, words]) => words.split(/[, ]+/));
  const status = Number(/^#status (\d+)$/m.exec(source)?.[1] ?? 0);
  const expected = { stdout: printed(source, "#>"), stderr: printed(source, "#2>"), status };
  return { name, file, source, only, expected };
}

function casesOf(file: string): ScriptTest[] {
  const topic = file.slice(0, -".fish".length);
  const [opening, ...parts] = decode(Deno.readFileSync(join(FOLDER, file))).split(/^### (.*)\n/m);
  if (parts.length === 0) throw new Error(`${file} has no line that starts with ### and names a case`);
  return Array.from(
    { length: parts.length / 2 },
    (_, index) => scriptTest(file, `${topic}: ${parts[2 * index]}`, opening + parts[2 * index + 1]),
  );
}

export function scriptTests(): ScriptTest[] {
  return filesUnder(FOLDER).filter((file) => /^[^/]+\/[^/]+\.fish$/.test(file)).flatMap(casesOf);
}

/** Runs a case with `program` first on PATH. */
export async function checkScript(test: ScriptTest, program: string, host?: string): Promise<void> {
  using scratch = new Scratch();
  const path = join(scratch.root, "case.fish");
  Deno.writeFileSync(path, encode(test.source));
  const env = { PATH: `${dirname(program)}:${scratch.env.PATH}`, fixtures: join(FOLDER, test.file, "../fixtures") };
  const { stdout, stderr, status, signal } = await scratch.run(["--no-config", path], { program, host, env });
  const portable = (text: string) => text.replaceAll(`${dirname(path)}/`, "");
  assert.deepEqual({ stdout: portable(stdout), stderr: portable(stderr), status }, test.expected);
  assert.equal(signal, null);
}
