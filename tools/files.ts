// Paths and file helpers for the build tasks.
import { dirname, join } from "node:path";

/** The top folder of the checkout. */
export const ROOT: string = join(import.meta.dirname!, "..");
export const DIST: string = join(ROOT, "dist");
/** The module of a split bundle that loads the rest. */
export const MAIN_MODULE = "main.mjs";
/** Beside it, the compiled code that a launcher gives to Deno. */
export const CODE_CACHE = "code-cache";
export const LICENSE_FILE = "LICENSES.txt";
export const FISH_NAMES: readonly string[] = ["fish", "fish_indent", "fish_key_reader"];

/** The files below a folder, as sorted relative paths; none if the folder is missing. Hidden files are left out. */
export function filesUnder(folder: string): string[] {
  if (!exists(folder)) return [];
  return [...Deno.readDirSync(folder)].filter(({ name }) => !name.startsWith(".")).flatMap(({ name, isDirectory }) =>
    isDirectory ? filesUnder(join(folder, name)).map((path) => `${name}/${path}`) : [name]
  ).sort();
}

export function exists(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** Writes by renaming, so that a shell that starts meanwhile sees a whole file. */
export function replaceFile(path: string, content: string | Uint8Array, mode = 0o644): void {
  Deno.mkdirSync(dirname(path), { recursive: true });
  const temporary = `${path}.${Deno.pid}.tmp`;
  Deno.writeFileSync(temporary, typeof content === "string" ? new TextEncoder().encode(content) : content, { mode });
  Deno.renameSync(temporary, path);
}

export function writeFiles(folder: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  for (const [name, text] of files) replaceFile(join(folder, name), text);
}

export async function runProgram(program: string, args: string[]): Promise<void> {
  const { success, code } = await new Deno.Command(program, { args }).spawn().status;
  if (!success) throw new Error(`${program} failed with status ${code}`);
}

export async function outputOf(program: string, args: string[]): Promise<string> {
  const { success, code, stdout } = await new Deno.Command(program, { args, stderr: "inherit" }).output();
  if (!success) throw new Error(`${program} failed with status ${code}`);
  return new TextDecoder().decode(stdout);
}

export function quoteForSh(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Runs a task's body, and reports a failure in one line. */
export async function runTask(name: string, body: () => Promise<void> | void): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : error}`);
    Deno.exit(1);
  }
}
