import { wordsOf } from "../interp/state/names.ts";
import { HostError } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { cdCandidates } from "../interp/runtime/folders.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { describePlace } from "../interp/runtime/report.ts";
import { STATUS } from "../interp/state/status.ts";
import { normalizePath } from "../text/paths.ts";

const options = declareOptions({
  "no-dereference": { short: "L", help: "Keep symbolic links in $PWD" },
  "dereference": { short: "P", help: "Resolve symbolic links first" },
}, { stopAtOperand: true });

interface Refusal {
  readonly path: string;
  readonly error: HostError;
}

export const builtin: Builtin = {
  summary: "Change the working folder",
  options,
  run(call) {
    const { given, operands } = call.parse(options);
    if (operands.length > 1) return call.fail(msg("expected %d arguments; got %d", 1, operands.length), STATUS.misuse);
    const wanted = operands[0] ?? (call.task.text("HOME") || undefined);
    if (wanted === undefined) return call.fail(msg("Could not find home directory"));
    if (wanted === "") return refuse(call, msg("Empty directory '%s' does not exist", wanted));
    const refusals: Refusal[] = [];
    for (const candidate of cdCandidates(call.task, wanted, currentPath(call))) {
      let path = normalizePath(candidate);
      try {
        if (given.at(-1)?.key === "dereference") path = call.files.realPath(path);
        enter(call, path);
        return STATUS.ok;
      } catch (error) {
        if (!(error instanceof HostError)) throw error;
        refusals.push({ path, error });
        if (error.code !== "ENOENT" && error.code !== "ENOTDIR") break;
      }
    }
    return refuse(call, explain(call, wanted, refusals));
  },
};

/** `$PWD`, or where the folder is now if it has been moved. */
function currentPath({ task, files }: Call): string {
  try {
    return files.stat(task.pwd) ? task.pwd : files.realPath(".");
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return task.pwd;
  }
}

function enter({ shell, task }: Call, path: string): void {
  task.folder.enter(path);
  shell.functions.filesMayHaveChanged();
  shell.variables.changedInPlace(task, "PWD");
}

function explain(call: Call, wanted: string, refusals: readonly Refusal[]): Message {
  const { error } = refusals.findLast(({ error }) => error.code !== "ENOENT") ?? refusals[0];
  if (error.code === "DENIED" || error.code === "UNSUPPORTED") return wordsOf(error);
  if (error.code === "ENOTDIR") return msg("'%s' is not a directory", wanted);
  if (error.code === "EACCES" || error.code === "EPERM" || error.code === "ELOOP") {
    return msg("%s: '%s'", wordsOf(error), wanted);
  }
  if (error.code !== "ENOENT") {
    call.fail(wordsOf(error));
    return msg("Unknown error trying to locate directory '%s'", wanted);
  }
  const link = refusals.find(({ path }) => call.files.lstat(path)?.kind === "link")?.path;
  return link === undefined
    ? msg("The directory '%s' does not exist", wanted)
    : msg("'%s' is a broken symbolic link to '%s'", link, call.files.readLink(link));
}

function refuse(call: Call, reason: Message): number {
  call.fail(reason);
  if (!call.shell.options.isInteractive) call.err.write(describePlace(call.task));
  return STATUS.failure;
}
