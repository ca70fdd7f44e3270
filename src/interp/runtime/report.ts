// Errors about a script: the message, the line with a caret, and the call trace.
import { type Message, msg } from "../../i18n/message.ts";
import { escape } from "../../syntax/escape.ts";
import { describeProblem, hasPlace, lineAt } from "../../syntax/problem.ts";
import type { Span } from "../../syntax/tree.ts";
import { withTilde } from "../../text/paths.ts";
import { type Frame, framesOf, type Site, type Source } from "../state/source.ts";
import type { Task } from "./task.ts";

const linesFound = new WeakMap<Span, number>();

export function lineOf(site: Site): number {
  let line = linesFound.get(site);
  if (line === undefined) {
    const { text, span } = visiblePart(site.source, site);
    linesFound.set(site, line = lineAt(text, span.start));
  }
  return line;
}

/** The file and line that a task has reached. */
export function placeOf(task: Task): { readonly file: string | undefined; readonly line: number } {
  const { site } = task;
  return { file: site?.source.file, line: site ? lineAt(site.source.text, site.start) : 0 };
}

function visiblePart({ text, window }: Source, span: Span): { text: string; span: Span } {
  if (!window) return { text, span };
  const { start, end } = window;
  return { text: text.slice(start, end), span: { start: span.start - start, end: span.end - start } };
}

function shortPath(task: Task, file: string): string {
  return withTilde(file, task.text("HOME"));
}

/** Prints an error with its place on the shell's own standard error. */
export function reportError(task: Task, source: Source, where: Span | undefined, message: Message): void {
  const { shell } = task;
  const { text, span } = visiblePart(source, where ?? { start: Infinity, end: Infinity });
  const file = source.file && shortPath(task, source.file);
  const prefix = file === undefined
    ? shell.options.name
    : hasPlace(text, span)
    ? task.translate(msg("%s (line %d)", file, lineAt(text, span.start)))
    : file;
  const isTyped = shell.options.isInteractive && file === undefined && text === shell.activity.currentCommandLine;
  const words = task.translate(message);
  if (words === "" && isTyped && span.start === 0) return;
  const description = describeProblem(text, span, words, prefix + ": ", isTyped);
  shell.streams[2]!.write(`${description}\n${stackTrace(task)}`);
}

/** Reports an error that keeps a command from running, and gives the command its status. */
export function abortCommand(task: Task, site: Site, status: number, message?: Message, span: Span = site): void {
  if (message) reportError(task, site.source, span, message);
  task.setStatus(status);
  task.abortedAt = task.statusCount;
}

/** The one line with which strict code ends. */
export function describeFailure(task: Task, { source: { text, file }, start, end }: Site, status: number): string {
  const name = file === undefined ? task.shell.options.name : shortPath(task, file);
  const [firstLine, ...more] = text.slice(start, end).split("\n");
  const command = more.length > 0 ? `${firstLine} …` : firstLine;
  return task.translate(msg("%s (line %d): Failed with status %d: %s", name, lineAt(text, start), status, command)) +
    "\n";
}

/** The running command's line and the call trace; nothing for a command typed at the prompt. */
export function describePlace(task: Task): string {
  const { site, shell } = task;
  if (!site) return "";
  const { file } = site.source;
  const isAtPrompt = file === undefined && site.source.text === shell.activity.currentCommandLine &&
    !framesOf(task).some(({ kind }) => kind === "function");
  if (isAtPrompt) return stackTrace(task);
  const name = file === undefined
    ? task.translate(shell.activity.isStartingUp ? msg("Startup") : msg("Standard input"))
    : shortPath(task, file);
  const { text, span: { start } } = visiblePart(site.source, site);
  const prefix = task.translate(msg("%s (line %d)", name, lineOf(site))) + ": ";
  return `${describeProblem(text, { start, end: start + 1 }, "", prefix)}\n${stackTrace(task)}`;
}

export function stackTrace(task: Task): string {
  let trace = "";
  for (let frame = task.frame; frame && frame.kind !== "event"; frame = frame.parent) {
    const heading = headingOf(task, frame);
    if (!heading) continue;
    trace += task.translate(heading) + "\n";
    const file = frame.site?.source.file;
    if (file !== undefined) {
      trace += `\t${task.translate(msg("called on line %d of file %s", lineOf(frame.site!), shortPath(task, file)))}\n`;
    } else if (task.shell.activity.isStartingUp) trace += `\t${task.translate(msg("called during startup"))}\n`;
  }
  return trace;
}

function headingOf(task: Task, { kind, name, args }: Frame): Message | undefined {
  if (kind === "substitution") return msg("in command substitution");
  if (kind === "source") return msg("from sourcing file %s", shortPath(task, name));
  if (kind !== "function") return;
  if (args.length === 0) return msg("in function '%s'", name);
  const shown = args.map((arg) => arg === "" ? '""' : escape(arg, { noQuotes: true })).join(" ");
  return msg("in function '%s' with arguments '%s'", name, shown);
}

/** Words for an exception that nothing expected, without a JavaScript stack trace. */
export function describeFault(error: unknown): Message {
  if (!(error instanceof RangeError)) {
    return msg("internal error: %s", error instanceof Error ? error.message : String(error));
  }
  return error.message.includes("call stack")
    ? msg("The script is nested too deeply")
    : msg("The result is too large to hold in memory");
}
