// A script test is tests/scripts/AREA/NAME.fish, with its output in NAME.out and its errors, if any, in NAME.err.
// A first line `# only: shoal` keeps it from real fish, and `# only: posix` from the deno host.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { exists, filesUnder } from "../../src/build/files.ts";
import { decode } from "../../src/text/bytes.ts";
import { ROOT, Scratch } from "./shell.ts";

const FOLDER = join(ROOT, "tests/scripts");

export interface ScriptTest {
  name: string;
  source: string;
  only: string[];
}

function read(file: string): string {
  const path = join(FOLDER, file);
  return exists(path) ? decode(Deno.readFileSync(path)) : "";
}

export function scriptTests(): ScriptTest[] {
  return filesUnder(FOLDER).filter((file) => /^[^/]+\/[^/]+\.fish$/.test(file)).map((file) => {
    const source = read(file);
    return {
      name: file.slice(0, -".fish".length),
      source,
      only: /^# only: (.*)/.exec(source)?.[1].split(/[, ]+/) ?? [],
    };
  });
}

/** The script runs in an empty folder, with `program` first on PATH. Its own path is shown as NAME.fish. */
export async function checkScript({ name }: ScriptTest, program: string, host?: string): Promise<void> {
  using scratch = new Scratch();
  const path = join(FOLDER, `${name}.fish`);
  const env = { PATH: `${dirname(program)}:${scratch.env.PATH}` };
  const { stdout, stderr, signal } = await scratch.run(["--no-config", path], { program, host, env });
  const portable = (text: string) => text.replaceAll(`${dirname(path)}/`, "");
  assert.equal(portable(stderr), read(`${name}.err`));
  assert.equal(portable(stdout), read(`${name}.out`));
  assert.equal(signal, null);
}
