// The ways into the interpreter: text, files, and commands with ready arguments.
import { wordsOf } from "../state/names.ts";
import { ExpansionError } from "../../expand/surroundings.ts";
import { HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import { escape } from "../../syntax/escape.ts";
import { parse } from "../../syntax/parser.ts";
import type { Script, TemplateValues, Word } from "../../syntax/tree.ts";
import { decodeSavedText } from "../../text/bytes.ts";
import { andFinally, andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { compileBody, compileCallable } from "./sequence.ts";
import { capturingTask, collect, compileExpander, DEPTH_LIMIT } from "./words.ts";
import { refuseDepth, resolveCommand, runInShell } from "../execute/dispatch.ts";
import { runPipeline } from "../execute/pipeline.ts";
import type { Evaluator, RunOptions } from "../runtime/evaluator.ts";
import { catching } from "./strict.ts";
import { RecentCode } from "./recent-code.ts";
import { reportError } from "../runtime/report.ts";
import { Scope } from "../state/scope.ts";
import type { Shell } from "../runtime/shell.ts";
import type { Frame, Run, Source } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import { FLOW, type Task } from "../runtime/task.ts";

export const EVALUATOR: Evaluator = { runText, callCommand, captureText, expandWords, sourceText, sourceFile };

export function parseScript(shell: Shell, text: string, mayBreak = false, values?: TemplateValues): Script {
  return parse(text, { ...shell.features.syntax, mayBreak, isBuiltin: (name) => shell.builtins.has(name) }, { values });
}

/** Undefined, after reporting it, if the text has a syntax error. */
export function compileSource(task: Task, source: Source, isEval = false): Run | undefined {
  const recent = task.shell.parts.recentCode ??= new RecentCode();
  const known = !source.values && recent.find(source, isEval);
  if (known) return known;
  const body = parseSource(task, source, isEval);
  if (!body) return;
  const run = (isEval ? compileCallable : compileBody)(body, { shell: task.shell, source, nesting: 0 });
  if (!source.values) recent.keep(source, isEval, run);
  return run;
}

/** As `compileSource`, in strict mode. */
export function compileStrictly(task: Task, source: Source): Run | undefined {
  const body = parseSource(task, source, false);
  return body && catching(compileBody(body, { shell: task.shell, source, nesting: 0, isStrict: true }));
}

function parseSource(task: Task, source: Source, mayBreak: boolean): Script["body"] | undefined {
  const { body, problems: [problem] } = parseScript(task.shell, source.text, mayBreak, source.values);
  return problem ? void reportError(task, source, problem, problem.message) : body;
}

function runText(task: Task, text: string, { file }: RunOptions = {}): MaybePromise<number> {
  const run = compileSource(task, { text, file }, true);
  if (!run) {
    task.shell.streams[2]!.write("\n");
    task.setStatus(STATUS.illegalCommand);
    return task.status;
  }
  const { site } = task;
  return andThen(run(task), () => {
    task.site = site;
    return task.status;
  });
}

/** Runs `work` one step deeper in the call stack. */
export function inFrame(
  task: Task,
  kind: Frame["kind"],
  name: string,
  work: () => MaybePromise<number>,
): MaybePromise<number> {
  const { frame, site } = task;
  if (task.depth >= DEPTH_LIMIT && site) {
    refuseDepth(task, site);
    return STATUS.failure;
  }
  task.frame = { kind, name, args: [], site, parent: frame };
  task.depth++;
  return andFinally(work, () => {
    task.frame = frame;
    task.site = site;
    task.depth--;
  });
}

/** Runs text as `source` does: in a scope of its own, which `exit` and `return` leave. */
export function sourceText(task: Task, text: string, file: string, args: string[]): MaybePromise<number> {
  let isReadable = true;
  const running = inFrame(task, "source", file, () => {
    const run = compileSource(task, { text, file });
    if (!run) {
      isReadable = false;
      return STATUS.failure;
    }
    const outer = task.scope;
    task.scope = new Scope(outer);
    task.scope.define("argv", args);
    return andThen(andFinally(() => run(task), () => task.leaveScope(outer)), () => {
      if (task.flow === FLOW.exit) task.flow = FLOW.normal;
      return task.status;
    });
  });
  return isReadable ? running : refuseToSource(task, file);
}

function refuseToSource(task: Task, file: string): number {
  task.streams[2]!.write(
    task.translate(msg("source: Error while reading file '%s'", file === "-" ? "<stdin>" : escape(file))) + "\n",
  );
  return STATUS.failure;
}

export function sourceFile(task: Task, file: string, args: string[]): MaybePromise<number> {
  const { shell } = task;
  const refuse = (error: unknown) => {
    if (!(error instanceof HostError)) throw error;
    if (error.code === "EISDIR") {
      shell.warn(msg("error: Unable to read input file: %s", wordsOf(error)));
      return refuseToSource(task, file);
    }
    const message = msg(
      "source: Error encountered while sourcing file '%s':\nsource: %s\n",
      escape(file),
      wordsOf(error),
    );
    task.streams[2]!.write(task.translate(message) + "\n");
    return STATUS.failure;
  };
  let text: string;
  try {
    text = readScript(task, file);
  } catch (error) {
    return refuse(error);
  }
  return sourceText(task, text, file, args);
}

export function readScript(task: Task, file: string): string {
  task.shell.buffers.settle();
  return decodeSavedText(task.files.readFile(file));
}

function callCommand(task: Task, name: string, given: readonly string[]): MaybePromise<number> {
  const args = given.slice();
  const running = andThen(resolveCommand(task, name, undefined), (target) => {
    if (task.interrupt.signal) return;
    if (!target) {
      task.shell.warn(msg("%s: Unknown command: %s", task.shell.options.name, name));
      return task.setStatus(STATUS.unknownCommand);
    }
    if (target.kind !== "program") return runInShell(task, target, name, args, 0);
    const stage = { site: task.site, scope: task.scope, target, name, args, redirects: [], piped: [] };
    return runPipeline(task, [stage], {
      command: [name, ...args].map((word) => escape(word)).join(" "),
      background: false,
      isStrict: false,
    });
  });
  return andThen(running, () => task.status);
}

function captureText(task: Task, text: string): MaybePromise<{ items: string[]; status: number }> {
  const inner = capturingTask(task, task.site);
  return andThen(runText(inner, text), (status) => ({ items: collect(inner), status }));
}

function expandWords(task: Task, words: readonly Word[], text: string): MaybePromise<string[] | undefined> {
  const giveUp = (error: unknown): undefined => {
    if (!(error instanceof ExpansionError)) throw error;
  };
  try {
    const context = { shell: task.shell, source: { text, file: undefined }, nesting: 0 };
    const values = compileExpander(words, context, true)(task.fork());
    return values instanceof Promise ? values.catch(giveUp) : values;
  } catch (error) {
    return giveUp(error);
  }
}
