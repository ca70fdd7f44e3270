// Joins expansion to the interpreter: runs substitutions and reports what goes wrong.
import { EXPANSION_LIMIT, ExpansionError } from "../../expand/surroundings.ts";
import { compileWords, type Expander } from "../../expand/words.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Substitution, Word } from "../../syntax/tree.ts";
import { untilNul } from "../../text/characters.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { refuseDepth } from "../execute/dispatch.ts";
import { abortCommand, reportError } from "../runtime/report.ts";
import { Scope } from "../state/scope.ts";
import type { Run, Site } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import { Capture } from "../streams/capture.ts";
import { FLOW, type Task } from "../runtime/task.ts";
import { type Context, siteOf } from "./context.ts";
import { FailedSubstitution, StrictSurroundings } from "./strict.ts";
import { compileBody } from "./sequence.ts";

/** Gives the values, or undefined after reporting an error and setting the status. */
export type Arguments = (task: Task) => MaybePromise<string[] | undefined>;

const NO_ARGUMENTS: readonly string[] = [];
/** How many substitutions, `eval`s and `source`s may be under way. */
export const DEPTH_LIMIT = 500;
/** V8 holds no longer string. */
const DEFAULT_READ_LIMIT = 2 ** 29 - 2 ** 20;

export function compileArguments(
  words: readonly Word[],
  context: Context,
  site: Site,
  mayMatchNothing = false,
): Arguments {
  const expand = context.isStrict
    ? compileStrictExpander(words, context, mayMatchNothing, site)
    : compileExpander(words, context, mayMatchNothing);
  if (words.every(({ value }) => typeof value === "string")) return expand;
  const report = (task: Task, error: unknown): undefined => {
    if (!(error instanceof ExpansionError)) throw error;
    if (task.isHalted) return;
    if (error.message) reportError(task, site.source, error.span, error.message);
    abortCommand(task, site, error.status);
    if (error instanceof FailedSubstitution) task.failure = error.failure;
  };
  const reportLater = (task: Task, values: Promise<string[]>) => values.catch((error) => report(task, error));
  return (task) => {
    try {
      const values = expand(task);
      return Array.isArray(values) ? values : reportLater(task, values);
    } catch (error) {
      return report(task, error);
    }
  };
}

export function compileExpander(words: readonly Word[], context: Context, mayMatchNothing: boolean): Expander<Task> {
  const { text } = context.source;
  const expand = compileWords<Task>(words, {
    text,
    compileSubstitution: (substitution) => compileSubstitution(substitution, context),
    mayMatchNothing,
  });
  return withHistory(words, expand);
}

function compileStrictExpander(
  words: readonly Word[],
  context: Context,
  mayMatchNothing: boolean,
  site: Site,
): Expander<Task> {
  const expand = compileWords<StrictSurroundings>(words, {
    text: context.source.text,
    compileSubstitution(substitution) {
      const run = compileSubstitution(substitution, context);
      return ({ task }) => run(task);
    },
    mayMatchNothing,
  });
  return withHistory(words, (task) => expand(new StrictSurroundings(task, site)));
}

function withHistory(words: readonly Word[], expand: Expander<Task>): Expander<Task> {
  const namesHistory = ({ value }: Word) =>
    typeof value !== "string" && value.some((part) => part.kind === "variable" && part.name === "history");
  if (!words.some(namesHistory)) return expand;
  return (task) => andThen(task.shell.frontend.loadHistory(), () => expand(task));
}

function compileSubstitution(substitution: Substitution, context: Context): (task: Task) => MaybePromise<string[]> {
  const site = siteOf(context, substitution);
  const window = { start: substitution.start + 1, end: substitution.end - 1 };
  const { shell, isStrict, source: { text, file, values } } = context;
  let body: Run | undefined;
  const conclude = (task: Task, inner: Task): string[] => {
    const capture = inner.streams[1] as Capture;
    const items = collect(inner, substitution);
    const hasFailed = isStrict && inner.status !== 0 && inner.statusCount !== task.statusCount;
    task.takeStatusOf(inner);
    if (hasFailed && (inner.flow === FLOW.fail || !inner.isHalted)) {
      throw new FailedSubstitution(inner.failure ?? { site, isReported: false }, inner.status);
    }
    if (inner.flow !== FLOW.normal) task.flow = inner.flow;
    if (task.isHalted) throw new ExpansionError(undefined, undefined);
    if (capture.hasOverflowed) throw new ExpansionError(reasonFor(STATUS.tooMuchData), site, STATUS.tooMuchData);
    if (inner.abortedAt === inner.statusCount) throw new ExpansionError(reasonFor(inner.status), site, inner.status);
    return items;
  };
  return (task) => {
    if (task.depth >= DEPTH_LIMIT) {
      refuseDepth(capturingTask(task, site), site, false);
      throw new ExpansionError(msg("Unable to evaluate string substitution"), site, STATUS.failure);
    }
    body ??= compileBody(substitution.body, { shell, source: { text, file, window, values }, nesting: 0, isStrict });
    const inner = capturingTask(task, site);
    return andThen(body(inner), () => conclude(task, inner));
  };
}

/** A task whose output is kept for `collect`. As in fish, it has none of the enclosing redirections but the input. */
export function capturingTask(task: Task, site: Site | undefined): Task {
  const inner = task.fork();
  const { streams } = task.shell;
  const capture = new Capture(task.shell, readLimit(task));
  inner.streams = [streams[0], capture, streams[2]];
  inner.frame = { kind: "substitution", name: "", args: NO_ARGUMENTS, site, parent: task.frame };
  inner.scope = new Scope(task.scope);
  inner.caller = task;
  inner.depth++;
  return inner;
}

export function collect(inner: Task, use?: Pick<Substitution, "quoted" | "slice">): string[] {
  const capture = inner.streams[1] as Capture;
  capture.close();
  const line = capture.onlyLine;
  const items = line === undefined ? splitOutput(inner, capture, use) : [line];
  inner.leaveScope(inner.scope.parent!);
  return items;
}

function splitOutput(inner: Task, capture: Capture, use?: Pick<Substitution, "quoted" | "slice">): string[] {
  const separators = inner.values("IFS");
  const splitsLines = separators !== undefined && (separators.length > 1 || Boolean(separators[0]));
  // Unless a slice picks among them, lines in quotes are joined again, and one line too many is enough to refuse.
  const isWhole = use !== undefined && !use.slice;
  const items = capture.items(splitsLines && !(isWhole && use.quoted), isWhole ? EXPANSION_LIMIT + 1 : undefined);
  if (use && capture.hasNul) inner.shell.variables.mayHoldNul = true;
  return capture.hasNul && !use ? items.map(untilNul) : items;
}

/** How much a substitution or `read` may take. */
export function readLimit(task: Task): number {
  const setting = task.shell.variables.findStored(task.scope, "fish_read_limit")?.values[0];
  return setting !== undefined && /^\d+$/.test(setting) && Math.min(Number(setting), DEFAULT_READ_LIMIT) ||
    DEFAULT_READ_LIMIT;
}

function reasonFor(status: number): Message {
  const reasons: Record<number, Message> = {
    [STATUS.misuse]: msg("Invalid arguments"),
    [STATUS.expansionError]: msg("Expansion error"),
    [STATUS.tooMuchData]: msg("Too much data emitted by command substitution so it was discarded"),
    [STATUS.illegalCommand]: msg("Commandname was invalid"),
    [STATUS.unmatchedWildcard]: msg("Unmatched wildcard"),
    [STATUS.notExecutable]: msg("Command not executable"),
    [STATUS.unknownCommand]: msg("Unknown command"),
  };
  return reasons[status] ?? msg("Unknown error while evaluating command substitution");
}
