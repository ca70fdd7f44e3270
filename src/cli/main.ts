// The programs: shoal and fish, fish_indent and fish_key_reader.
import { chooseHost } from "../host/choose.ts";
import { type Host, HostError } from "../host/host.ts";
import { msg, render } from "../i18n/message.ts";
import { loadCatalogs } from "../interp/runtime/translator.ts";
import { runGuarded } from "../interp/compile/command-line.ts";
import { runInShell } from "../interp/execute/dispatch.ts";
import { OptionStop } from "../interp/builtin/options.ts";
import { describeFault } from "../interp/runtime/report.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { STATUS } from "../interp/state/status.ts";
import { createShell } from "../startup/create-shell.ts";
import type { Installation } from "../startup/fish-names.ts";
import { type Invocation, parseInvocation } from "../startup/invocation.ts";
import { handleSignals } from "../startup/process.ts";
import { exitShell, optionsFor, runInvocation } from "../startup/run.ts";
import { setGlobal } from "../startup/variables.ts";

export interface Launch extends Installation {
  /** The name it was started under, after a `-` for a login shell. */
  readonly name: string;
  /** The runtime was given every permission. */
  readonly isUnlimited?: boolean;
  /** Called as the shell ends. */
  readonly onExit?: () => void;
}

const TOOLS = ["fish_indent", "fish_key_reader"];

export async function main(given?: Launch): Promise<never> {
  const launch = given ?? (await import("./from-source.ts")).launchFromSource();
  const name = launch.name.startsWith("-") ? launch.name.slice(1) : launch.name;
  let host: Host | undefined, shell: Shell | undefined;
  const stumble = (error: unknown) => {
    const words = `${name}: ${error instanceof HostError ? error.message : render(describeFault(error))}`;
    if (shell) shell.warn(msg("%s", words));
    else console.error(words);
  };
  // A fault in one piece of background work must neither end the shell nor show a stack trace.
  globalThis.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    stumble(event.reason);
  });
  try {
    host = await chooseHost(launch.isUnlimited);
    const words = host.process.arguments();
    // Tools such as pyenv choose their syntax by their parent's name, and know no shoal.
    host.process.rename?.(name.endsWith("shoal") ? `${launch.name.slice(0, -"shoal".length)}fish` : launch.name);
    const invocation = TOOLS.includes(name) ? undefined : readCommandLine(words, launch);
    if (
      invocation && runsCode(invocation) && invocation.flags.resume !== undefined && invocation.sandbox.length === 0
    ) {
      return await (await import("./subshell.ts")).runSubshell(host, invocation.flags.resume, launch);
    }
    if (invocation && runsCode(invocation) && invocation.sandbox.length > 0) {
      return await (await import("../sandbox/command-line.ts")).runSandboxed(host, invocation, launch);
    }
    const options = invocation && runsCode(invocation) ? optionsFor(host, invocation) : {};
    shell = createShell(host, { ...options, name, executable: launch.path, ownsProcess: true, onExit: launch.onExit });
    if (shell.options.isInteractive) {
      shell.parts.fishNames = new (await import("../startup/fish-names.ts")).FishNames(shell, launch);
    }
    if (launch.names) setGlobal(shell, "__fish_bin_dir", launch.names);
    await loadCatalogs(shell.main);
    const status = await (invocation ? runShell(shell, invocation, launch) : runTool(shell, words));
    return await exitShell(shell, status);
  } catch (error) {
    stumble(error);
    await shell?.scheduler.prepareToEnd();
    return host ? host.exit(STATUS.failure) : Deno.exit(STATUS.failure);
  }
}

function readCommandLine(words: readonly string[], { name }: Launch): Invocation | OptionStop {
  try {
    return parseInvocation(words, name.startsWith("-"));
  } catch (error) {
    if (error instanceof OptionStop) return error;
    throw error;
  }
}

function runsCode(invocation: Invocation | OptionStop): invocation is Invocation {
  if (invocation instanceof OptionStop) return false;
  const { flags } = invocation;
  return !flags.version && !flags.doctor && !flags["print-debug-categories"] && flags["export-fish"] === undefined;
}

async function runShell(shell: Shell, invocation: Invocation | OptionStop, launch: Launch): Promise<number> {
  if (runsCode(invocation)) return runInvocation(shell, invocation);
  return (await import("./other-actions.ts")).runOtherAction(shell, invocation, launch);
}

/** These programs are their builtins, run in a shell that reads no configuration. */
async function runTool(shell: Shell, words: readonly string[]): Promise<number> {
  const { main, options: { name } } = shell;
  const builtin = await shell.builtins.load(name)!;
  shell.features.apply(main.values("fish_features")?.join(",") ?? "");
  handleSignals(shell);
  await runGuarded(main, () => runInShell(main, { kind: "builtin", builtin }, name, [...words], 1));
  return main.status;
}
