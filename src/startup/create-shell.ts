// Puts a shell together from a host, the builtins and the layers that load on demand.
import { type Descriptors, type Folder, type Host, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { BuiltinTable } from "../interp/builtin/table.ts";
import { EVALUATOR } from "../interp/compile/evaluate.ts";
import type { ShellOptions } from "../interp/runtime/options.ts";
import { Shell } from "../interp/runtime/shell.ts";
import { WorkingFolder } from "../interp/state/folder.ts";
import { State } from "../interp/state/state.ts";
import type { Buffers } from "../interp/streams/buffers.ts";
import { FileStream } from "../interp/streams/file-stream.ts";
import { CLOSED, type Stream } from "../interp/streams/stream.ts";
import { normalizePath } from "../text/paths.ts";
import { BUILTINS } from "./builtin-table.ts";
import { createFrontend } from "./frontend.ts";
import { copyParts } from "./parts.ts";
import { defineStartingVariables, tieVariables } from "./variables.ts";

export interface CreateOptions extends Partial<ShellOptions> {
  /** Called as the shell ends. */
  readonly onExit?: () => void;
  /** These default to the process's own. */
  readonly environment?: ReadonlyMap<string, string>;
  readonly descriptors?: Descriptors;
  readonly folder?: Folder;
}

/** A shell with its variables set, which has read no configuration yet. */
export function createShell(host: Host, given: CreateOptions = {}): Shell {
  const { name = "shoal", executable = name, permissions, onExit } = given;
  const { isInteractive = false, isLogin = false, isIsolated = false, ownsProcess = false } = given;
  const { environment = host.process.environment(), descriptors = host.inherited() } = given;
  const { files, refusal } = given.folder ? { files: given.folder } : openStartingFolder(host);
  const folder = WorkingFolder.at(files, pathOf(files, environment.get("PWD")), ownsProcess);
  const shell: Shell = new Shell({
    options: { name, executable, isInteractive, isLogin, isIsolated, ownsProcess, permissions },
    host,
    builtins: new BuiltinTable(BUILTINS),
    evaluator: EVALUATOR,
    frontend: createFrontend(() => shell),
    prepareSubshell,
    findExtraStreams: (buffers) => extraStreams(buffers, descriptors),
  }, new State(folder, host.process.umask));
  if (onExit) shell.scheduler.atExit(onExit);
  connectStreams(shell, descriptors);
  if (refusal) shell.warn(msg("error: Unable to open the current working directory: %s", refusal.message));
  defineStartingVariables(shell, environment);
  return shell;
}

function prepareSubshell(subshell: Shell, from: Shell): void {
  Object.assign(subshell.parts, copyParts(from.parts, subshell));
  tieVariables(subshell);
}

function openStartingFolder(host: Host): { files: Folder; refusal?: HostError } {
  try {
    return { files: host.startingFolder() };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return { files: host.rootFolder(), refusal: error };
  }
}

/** The inherited `$PWD` if it really is this folder, since it may keep the links that the user came through. */
function pathOf(folder: Folder, inherited: string | undefined): string {
  if (inherited?.startsWith("/")) {
    const claimed = folder.stat(inherited), actual = folder.stat(".");
    if (claimed && claimed.inode === actual?.inode && claimed.device === actual.device) {
      return normalizePath(inherited, true);
    }
  }
  try {
    return folder.realPath(".");
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return inherited ?? ".";
  }
}

/** Makes the first three descriptors the shell's own streams. */
export function connectStreams(shell: Shell, descriptors: Descriptors): void {
  shell.streams = shell.main.streams = [0, 1, 2].map((number) => {
    const descriptor = descriptors.get(number);
    return descriptor ? new FileStream(descriptor, shell.buffers) : CLOSED;
  });
}

function extraStreams(buffers: Buffers, descriptors: Descriptors): Map<number, Stream> {
  const extra = [...descriptors].filter(([number]) => number > 2);
  return new Map(extra.map(([number, descriptor]) => [number, new FileStream(descriptor, buffers)]));
}
