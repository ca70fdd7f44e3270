// Applies a command's redirections to a table of streams.
import { wordsOf } from "../state/names.ts";
import { HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import type { Redirection } from "../../syntax/tree.ts";
import { andThen, inTurn, type MaybePromise } from "../../text/maybe-promise.ts";
import { dirname } from "../../text/paths.ts";
import { FileStream } from "../streams/file-stream.ts";
import { NullStream, UnopenedStream } from "../streams/special.ts";
import { CLOSED, type Stream } from "../streams/stream.ts";
import { TextStream } from "../streams/text-stream.ts";
import type { Task } from "../runtime/task.ts";

export interface Redirect extends Pick<Redirection, "descriptor" | "mode" | "withStderr"> {
  /** A path, a descriptor, or the text of a here-document or here-string. */
  readonly target: string;
}

/** Changes `streams`, and adds what it opens to `opened`. False, after a message, if a file cannot be opened. */
export function applyRedirects(
  task: Task,
  redirects: readonly Redirect[],
  streams: (Stream | undefined)[],
  opened: Stream[],
): MaybePromise<boolean> {
  let isWell = true;
  const applying = inTurn(redirects, (redirect) => {
    if (!isWell) return;
    const { descriptor, mode, target } = redirect;
    if (mode === "copy") {
      streams[descriptor] = target === "-"
        ? CLOSED
        : streams[Number(target)] ?? task.shell.extraStreams.get(Number(target)) ?? new UnopenedStream(task.shell);
      return;
    }
    return andThen(openTarget(task, redirect), (stream) => {
      if (!stream) return isWell = false;
      opened.push(streams[descriptor] = stream);
      if (redirect.withStderr) streams[2] = stream;
    });
  });
  return andThen(applying, () => isWell);
}

function openTarget(task: Task, { mode, target }: Redirect): MaybePromise<Stream | undefined> {
  const { shell } = task;
  if (mode === "document" || mode === "string") {
    return new TextStream(shell, mode === "string" ? target + "\n" : target);
  }
  if (target === "/dev/null") return new NullStream(shell, mode === "read" || mode === "try-read" ? "read" : "write");
  const refuse = (error: unknown) => {
    if (!(error instanceof HostError)) throw error;
    if (mode === "try-read") return new NullStream(shell, "read");
    if (!task.interrupt.signal) explain(task, target, error);
  };
  shell.activity.running = task;
  // Such a path may be one of the shell's own descriptors.
  if (/^\/(dev|proc)\//.test(target)) shell.buffers.settle();
  if (target.endsWith(".fish")) shell.functions.filesMayHaveChanged();
  try {
    const how = mode === "try-read" || mode === "copy" ? "read" : mode;
    const file = task.files.open(target, how, 0o666 & ~shell.state.umask, task.interrupt.abortSignal);
    if (file instanceof Promise) return file.then((file) => new FileStream(file, shell.buffers), refuse);
    return new FileStream(file, shell.buffers);
  } catch (error) {
    return refuse(error);
  }
}

function explain(task: Task, target: string, error: HostError): void {
  const { shell } = task;
  if (error.code === "EEXIST") return shell.warn(msg("warning: The file '%s' already exists", target));
  shell.warn(msg("warning: An error occurred while redirecting file '%s'", target));
  if (error.code !== "ENOENT" && error.code !== "ENOTDIR") return shell.warn(msg("open: %s", wordsOf(error)));
  let path = target;
  for (let above; (above = dirname(path)) !== path && !task.files.stat(above);) path = above;
  if (error.code === "ENOENT") shell.warn(msg("warning: Path '%s' does not exist", path));
  else shell.warn(msg("warning: Path '%s' is not a directory", dirname(path)));
}
