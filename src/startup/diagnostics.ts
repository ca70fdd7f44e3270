// Debug categories, profiles and resource usage. Loaded only when one is asked for.
import { wordsOf } from "../interp/state/names.ts";
import { HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { Profiler } from "../interp/runtime/profiler.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { FileStream } from "../interp/streams/file-stream.ts";
import { globMatcher } from "../text/glob.ts";
import type { Invocation } from "./invocation.ts";

export const DEBUG_CATEGORIES: Readonly<Record<string, string>> = {
  "config": "Each file of the configuration, and the time that it takes",
  "deprecated-test": "Calls of test that the test-require-arg feature would change",
  "reader": "The line editor's keys and commands",
  "term-support": "What the terminal was found to support",
  "warning-path": "Folders that cannot be made (on by default)",
};

/** Applies patterns such as `reader,-warning*` from left to right. */
function chooseCategories(shell: Shell, patterns: readonly string[]): void {
  const enabled = shell.diagnostics.categories;
  for (const pattern of patterns.flatMap((list) => list.split(","))) {
    const turnsOff = pattern.startsWith("-");
    const matches = globMatcher(pattern.slice(Number(turnsOff)).replaceAll("_", "-"));
    for (const category of Object.keys(DEBUG_CATEGORIES).filter(matches)) {
      enabled[turnsOff ? "delete" : "add"](category);
    }
  }
}

async function openOutput(shell: Shell, path: string, mode: "write" | "append"): Promise<FileStream | undefined> {
  try {
    return new FileStream(await shell.main.files.open(path, mode, 0o666 & ~shell.state.umask), shell.buffers);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    shell.warn(msg("warning: Could not write to '%s': %s", path, wordsOf(error)));
  }
}

/** Starts what the flags ask for, and gives a function to call when start-up is over. */
export async function startDiagnostics(shell: Shell, { flags }: Invocation): Promise<() => void> {
  const { main } = shell;
  chooseCategories(shell, [main.text("FISH_DEBUG") ?? "", flags.debug ?? ""]);
  const debugPath = flags["debug-output"] ?? main.text("FISH_DEBUG_OUTPUT");
  if (debugPath) shell.diagnostics.output = await openOutput(shell, debugPath, "write");
  if (flags["print-rusage-self"]) shell.scheduler.atExit(() => printUsage(shell));
  const { "profile": runPath, "profile-startup": startupPath } = flags;
  if (runPath === undefined && startupPath === undefined) return () => {};
  const profiler = shell.diagnostics.profiler = new Profiler();
  const forStartup = startupPath === undefined ? undefined : await openOutput(shell, startupPath, "write");
  const forRun = runPath === undefined
    ? undefined
    : runPath === startupPath
    ? forStartup
    : await openOutput(shell, runPath, "write");
  shell.scheduler.atExit(() => forRun?.write(profiler.takeReport()));
  return () => {
    const report = profiler.takeReport();
    forStartup?.write(report);
    profiler.isPaused = !forRun;
  };
}

function printUsage({ host, streams }: Shell): void {
  const { user, system } = host.cpuTimes().self;
  const rows = { "user time": user, "sys time": system, "total time": user + system };
  streams[2]!.write("  rusage self:\n");
  for (const [label, time] of Object.entries(rows)) {
    streams[2]!.write(`${label.padStart(15)}: ${Math.round(time / 1000)} ms\n`);
  }
}
