// Builds the code cache: runs a bundle on the workloads in warm-up/, and keeps the code that V8 compiled for them.
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { LAUNCH_VARIABLES } from "../src/host/environment.ts";
import { quoteForSh, replaceFile, writeFiles } from "./files.ts";
import { launcher } from "./launcher.ts";

const WORKLOADS = join(import.meta.dirname!, "warm-up");
const SCRIPT = join(WORKLOADS, "script.fish");
/** Only a hang reaches this. */
const TIME_LIMIT_MS = 30_000;
/** Each is sent once the editor has answered the one before and fallen quiet, so that it draws them all. */
// deno-fmt-ignore
const TYPING = [
  "e", "cho 'a' $PWD/ (pwd) \u6f22 >out", "\x1b[D\x7f", "\r", "ec", "\x1b[C", "\r", "cd ", "./\r", "\x1b[A",
  "\x15source $workload >/dev/null\r", "false | cat\r", "exit\r",
];
const QUIET_MS = 10;
/** For a key that the editor does not answer. */
const PATIENCE_MS = 1000;

function start(stage: string, program: string, args: string[]): Deno.ChildProcess {
  const home = join(stage, "home");
  const env = { HOME: home, PATH: "/usr/bin:/bin", SHELL: "/bin/sh", LANG: "C.UTF-8", TERM: "xterm", workload: SCRIPT };
  const streams = { stdin: "piped", stdout: "piped", stderr: "null" } as const;
  const child = new Deno.Command(program, { args, cwd: home, clearEnv: true, env, ...streams }).spawn();
  const timer = setTimeout(() => child.kill("SIGKILL"), TIME_LIMIT_MS);
  child.status.then(() => clearTimeout(timer));
  return child;
}

async function runToEnd(child: Deno.ChildProcess): Promise<void> {
  await child.stdin.close();
  await child.output();
}

/** `script` supplies the terminal, and this answers for it. */
async function typeAtPrompt(stage: string, fish: string): Promise<void> {
  const args = Deno.build.os === "linux" ? ["-qc", quoteForSh(fish), "/dev/null"] : ["-q", "/dev/null", fish];
  const child = start(stage, "script", args);
  const keyboard = child.stdin.getWriter(), keys = [...TYPING];
  const send = (text: string) => keyboard.write(new TextEncoder().encode(text)).catch(() => {});
  let timer: ReturnType<typeof setTimeout> | undefined, isAtPrompt = false;
  const typeAfter = (delay: number) => {
    clearTimeout(timer);
    if (isAtPrompt && keys.length > 0) timer = setTimeout(() => (send(keys.shift()!), typeAfter(PATIENCE_MS)), delay);
  };
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    for (const _query of text.matchAll(/\x1b\[0?c/g)) send("\x1b[?62c");
    // The marks of a prompt's end, and of a command's start.
    for (const [, mark] of text.matchAll(/\x1b\]133;([BC])/g)) isAtPrompt = mark === "B";
    typeAfter(QUIET_MS);
  }
  clearTimeout(timer);
  await keyboard.close().catch(() => {});
  await child.status;
}

/** Deno's database without its log and free pages, in the journal mode that Deno would otherwise write into it. */
function compact(database: string, output: string): Uint8Array {
  using source = new DatabaseSync(database);
  source.exec("DELETE FROM codecache WHERE specifier NOT LIKE 'shoal:%'");
  source.prepare("VACUUM INTO ?").run(output);
  const copy = new DatabaseSync(output);
  copy.exec("PRAGMA journal_mode=WAL");
  copy.close();
  return Deno.readFileSync(output);
}

/** The code cache for a split bundle. A workload that fails only leaves its code out. */
export async function buildCodeCache(files: ReadonlyMap<string, string>): Promise<Uint8Array> {
  const stage = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "shoal-warm-up-" }));
  const library = join(stage, "lib"), fish = join(stage, "bin/fish");
  try {
    writeFiles(library, files);
    const variables = [`${LAUNCH_VARIABLES.warmUp}=1`, `${LAUNCH_VARIABLES.names}=${stage}/bin`];
    replaceFile(fish, launcher({ library, runtime: Deno.execPath(), variables }), 0o755);
    const configure = (name: string) =>
      replaceFile(join(stage, "home/.config/fish/conf.d", name), Deno.readFileSync(join(WORKLOADS, name)));
    configure("config.fish");
    await runToEnd(start(stage, fish, ["-c", "cat '/dev/null'"]));
    configure("plugin.fish");
    await runToEnd(start(stage, fish, ["--sandbox", "--allow-run", "--allow-read", "-c", "echo (cat /dev/null)"]));
    // Interactive, so that the pieces in the prompt's kit are also warmed on their own.
    await runToEnd(start(stage, fish, ["-i", SCRIPT]));
    await typeAtPrompt(stage, fish).catch((error) => {
      if (!(error instanceof Deno.errors.NotFound)) throw error;
    });
    return compact(join(library, "cache/v8_code_cache_v2"), join(stage, "compact"));
  } finally {
    Deno.removeSync(stage, { recursive: true });
  }
}
