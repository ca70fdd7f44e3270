// Carries out a command line: start-up, then the commands, the script or the prompt.
import { wordsOf } from "../interp/state/names.ts";
import type { ShellOptions } from "../interp/runtime/options.ts";
import { type Host, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { loadCatalogs } from "../interp/runtime/translator.ts";
import { Call } from "../interp/builtin/call.ts";
import { runGuarded } from "../interp/compile/command-line.ts";
import { compileSource, compileStrictly, readScript } from "../interp/compile/evaluate.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import type { Source } from "../interp/state/source.ts";
import { STATUS } from "../interp/state/status.ts";
import { FLOW } from "../interp/runtime/task.ts";
import { decodeSavedText, encode } from "../text/bytes.ts";
import { parseInteger } from "../text/integers.ts";
import { defineFolders, openUniversalVariables, readConfiguration } from "./configuration.ts";
import type { Invocation } from "./invocation.ts";
import { handleSignals, takeTerminal } from "./process.ts";
import { setGlobal } from "./variables.ts";

export { exitShell, finishShell } from "./finish.ts";

const DIAGNOSTIC_FLAGS: readonly (keyof Invocation["flags"])[] = [
  "debug",
  "debug-output",
  "profile",
  "profile-startup",
  "print-rusage-self",
];

/** The options of a shell that the command line settles. */
export function optionsFor(host: Host, { flags, commands, script }: Invocation): Partial<ShellOptions> {
  const readsTerminal = commands.length === 0 && script === undefined && host.inherited().get(0)?.isTerminal;
  return { isInteractive: !flags["no-execute"] && Boolean(flags.interactive || readsTerminal), isLogin: flags.login };
}

/** Gives the exit status. Call `finishShell` afterwards. */
export async function runInvocation(shell: Shell, invocation: Invocation): Promise<number> {
  const { flags, commands, script } = invocation;
  const { main } = shell;
  const onlyChecks = flags["no-execute"] ?? false;
  const readsInput = commands.length === 0 && script === undefined;
  if (shell.options.ownsProcess && shell.options.isInteractive && readsInput && !takeTerminal(shell)) {
    return STATUS.failure;
  }
  if (shell.options.ownsProcess) handleSignals(shell);
  await startUp(shell, invocation);
  setGlobal(shell, "argv", [...invocation.args]);
  // Editors read the messages of a syntax check, and need whole paths rather than `~`.
  if (onlyChecks) main.erase("HOME");
  const run = (source: Source) => runSource(shell, source, invocation);
  for (const text of invocation.initCommands) await run({ text, file: undefined });
  if (script !== undefined) return runScript(shell, script, run);
  for (const text of commands) if (!flags.strict || !main.failure) await run({ text, file: undefined });
  if (!readsInput || main.interrupt.signal) return main.status;
  if (shell.options.isInteractive && main.streams[0]!.isTerminal) {
    shell.jobs.givesNotices = true;
    await (await import("../editor/index.ts")).runInteractive(shell);
  } else if (onlyChecks && main.streams[0]!.isTerminal) {
    shell.warn(msg("error: no-execute mode enabled and no script given. Exiting"));
    return STATUS.failure;
  } else {
    const text = await new Call(main, shell.options.name, [], 0).readAll();
    await run({ text: decodeSavedText(encode(text)), file: undefined });
  }
  return main.status;
}

/** Sets the shell up as the flags say, and reads its configuration unless they or its isolation forbid that. */
export async function startUp(shell: Shell, invocation: Invocation): Promise<void> {
  const { flags, features } = invocation;
  const { main } = shell;
  const isConfigured = !flags["no-config"] && !shell.options.isIsolated;
  const wantsDiagnostics = DIAGNOSTIC_FLAGS.some((flag) => flag in flags) ||
    main.variable("FISH_DEBUG") || main.variable("FISH_DEBUG_OUTPUT");
  const endOfStartup = wantsDiagnostics && await (await import("./diagnostics.ts")).startDiagnostics(shell, invocation);
  if (!shell.options.isIsolated) defineFolders(shell);
  if (shell.options.isInteractive) {
    const level = parseInteger(main.text("SHLVL") ?? "") ?? 0;
    setGlobal(shell, "SHLVL", String(Math.max(level, 0) + 1), true);
  }
  if (flags.private || flags["no-config"]) {
    setGlobal(shell, "fish_private_mode", "1");
    setGlobal(shell, "fish_history", "");
  }
  if (isConfigured) await openUniversalVariables(shell);
  await loadCatalogs(main);
  for (const list of [...main.values("fish_features") ?? [], ...features]) shell.features.apply(list);
  if (isConfigured && shell.options.isInteractive) await (await import("../config/follow-theme.ts")).startTheme(shell);
  shell.parts.fishNames?.putFirst();
  if (isConfigured && !flags["no-execute"]) await runGuarded(main, () => readConfiguration(shell));
  shell.parts.fishNames?.putFirst();
  if (endOfStartup) endOfStartup();
  main.flow = FLOW.normal;
  main.setStatus(STATUS.ok);
}

/** False if it has a syntax error. */
async function runSource({ main }: Shell, source: Source, { flags }: Invocation): Promise<boolean> {
  let isSound = false;
  await runGuarded(main, () => {
    const run = flags.strict ? compileStrictly(main, source) : compileSource(main, source);
    if (!run) return main.setStatus(STATUS.unknownCommand);
    isSound = true;
    if (!flags["no-execute"]) return run(main);
  });
  main.flow = FLOW.normal;
  return isSound;
}

async function runScript(shell: Shell, file: string, run: (source: Source) => Promise<boolean>): Promise<number> {
  let text: string | undefined;
  try {
    text = readScript(shell.main, file);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    if (error.code !== "EISDIR") {
      shell.warn(msg("error: Error reading script file '%s':\n%s", file, wordsOf(error)));
      return STATUS.unknownCommand;
    }
    shell.warn(msg("error: Unable to read input file: %s", wordsOf(error)));
  }
  if (text !== undefined && await run({ text, file })) return shell.main.status;
  shell.warn(msg("warning: Error while reading file %s\n", file));
  return STATUS.unknownCommand;
}
