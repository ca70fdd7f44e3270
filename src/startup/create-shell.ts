// Puts a shell together from a host, the builtins and the layers that load on demand.
import { type Descriptors, type Folder, type Host, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { type Hooks, Shell } from "../interp/runtime/shell.ts";
import { FileStream } from "../interp/streams/file-stream.ts";
import { CLOSED, type Stream } from "../interp/streams/stream.ts";
import { BUILTINS } from "./builtin-table.ts";
import { defineStartingVariables } from "./variables.ts";

export interface ShellOptions {
  /** The name that messages give the shell. */
  readonly name?: string;
  readonly executable?: string;
  /** Neither read nor write the user's configuration, universal variables and history. */
  readonly isolated?: boolean;
  /** The shell may handle the process's signals, take its terminal and replace it. */
  readonly ownsProcess?: boolean;
  readonly onWarm?: Shell["onWarm"];
  /** These default to the process's own. */
  readonly environment?: ReadonlyMap<string, string>;
  readonly descriptors?: Descriptors;
  readonly folder?: Folder;
}

const HOOKS: Hooks = {
  readLine: async (task, request) => (await import("../editor/index.ts")).readLine(task, request),
  breakpoint: async (task) => (await import("../editor/index.ts")).breakpoint(task),
  sourceTerminal: async (task) => (await import("../editor/index.ts")).sourceTerminal(task),
  colorize: async (task, source) => (await import("../highlight/colorize.ts")).colorize(task, source),
  loadHistory: async (shell) => void shell.service((await import("../builtins/history/sessions.ts")).HistorySessions),
};

/** A shell with its variables set, which has read no configuration yet. */
export function createShell(host: Host, options: ShellOptions = {}): Shell {
  let folder = options.folder, refusal: HostError | undefined;
  try {
    folder ??= host.startingFolder();
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    refusal = error;
    folder = host.rootFolder();
  }
  const shell = new Shell(host, folder, BUILTINS, HOOKS);
  shell.name = options.name ?? shell.name;
  shell.executable = options.executable ?? shell.name;
  shell.currentCommand = shell.name;
  shell.isIsolated = options.isolated ?? false;
  shell.ownsProcess = options.ownsProcess ?? false;
  if (options.onWarm) shell.atExit(shell.onWarm = options.onWarm);
  const descriptors = options.descriptors ?? host.inherited();
  connectStreams(shell, descriptors);
  shell.findExtraStreams = () => extraStreams(shell, descriptors);
  if (refusal) shell.warn(msg("error: Unable to open the current working directory: %s", refusal.message));
  defineStartingVariables(shell, options.environment ?? host.process.environment());
  return shell;
}

/** Makes the first three descriptors the shell's own streams. */
export function connectStreams(shell: Shell, descriptors: Descriptors): void {
  shell.streams = shell.main.streams = [0, 1, 2].map((number) => {
    const descriptor = descriptors.get(number);
    return descriptor ? new FileStream(descriptor, shell.buffers) : CLOSED;
  });
}

function extraStreams({ buffers }: Shell, descriptors: Descriptors): Map<number, Stream> {
  const extra = [...descriptors].filter(([number]) => number > 2);
  return new Map(extra.map(([number, descriptor]) => [number, new FileStream(descriptor, buffers)]));
}
