// `function`. Most functions of a large file are never called, so a definition costs as little as it can until then.
import { msg } from "../../i18n/message.ts";
import type { FunctionDefinition, Span } from "../../syntax/tree.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { defineFunction, NO_TRIGGERS } from "./define-function.ts";
import type { Body, FunctionInfo } from "../state/functions.ts";
import { abortCommand } from "../runtime/report.ts";
import type { Run, Site, Source } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import type { Task } from "../runtime/task.ts";
import { isTracing, trace } from "../runtime/trace.ts";
import type { Context } from "./context.ts";
import { compileCallable } from "./sequence.ts";
import { catching } from "./strict.ts";
import { compileArguments } from "./words.ts";

export function compileDefinition(statement: FunctionDefinition, context: Context): Run {
  const words = statement.args.map(({ value }) => value);
  const definition = new Definition(statement, typeof words[0] === "string" ? words[0] : undefined, context);
  if (words.every((word) => typeof word === "string")) return (task) => definition.runWithConstant(task, words);
  const header = compileArguments(statement.args, context, definition);
  return (task) => {
    task.site = definition;
    return andThen(header(task), (words) => words && void definition.runWith(task, words));
  };
}

export class Definition implements Body, Site {
  /** As ordinary code and as strict code. */
  private readonly compiled: (Run | undefined)[] = [];
  /** The function as it was last defined, if its header does nothing else and would give the same again. */
  private known: FunctionInfo | undefined = undefined;

  constructor(
    private readonly tree: FunctionDefinition,
    private readonly name: string | undefined,
    private readonly context: Context,
  ) {}

  get source(): Source {
    return this.context.source;
  }
  get nesting(): number {
    return this.context.nesting;
  }
  get isStrict(): boolean {
    return this.context.isStrict ?? false;
  }
  get start(): number {
    return this.tree.start;
  }
  get end(): number {
    return this.tree.end;
  }
  get span(): Span {
    return this.tree.bodySpan;
  }

  runWithConstant(task: Task, header: readonly string[]): void {
    const { known } = this, { functions, events } = task.shell;
    if (!known || isTracing(task) || known.isAutoloaded !== functions.autoloader.isLoading(task, known.name)) {
      this.known = this.runWith(task, header);
      return;
    }
    functions.define(known);
    events.setTriggers(known.name, NO_TRIGGERS);
    task.setStatus(0);
  }

  /** Gives what `known` may hold. */
  runWith(task: Task, header: readonly string[]): FunctionInfo | undefined {
    trace(task, this, "function", header);
    const result = defineFunction(task, header, this, this);
    if (result === undefined || "kind" in result) {
      task.setStatus(0);
      return result;
    }
    const end = this.span.start - Number(this.source.text[this.span.start - 1] === "\n");
    abortCommand(task, this, STATUS.misuse, msg("function: %s\n", result), { start: this.start, end });
  }

  /** Runs the body. */
  run(task: Task, isStrict: boolean): MaybePromise<void> {
    return (this.compiled[Number(isStrict)] ??= this.compile(isStrict))(task);
  }

  private compile(isStrict: boolean): Run {
    const { shell, source } = this.context;
    const run = compileCallable(this.tree.body, { shell, source, nesting: 0, opens: this.name, isStrict });
    return isStrict ? catching(run) : run;
  }
}
