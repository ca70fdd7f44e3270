// `begin`, `if` and `switch`.
import { msg } from "../../i18n/message.ts";
import type { Chain, Command, If, Statement, Switch } from "../../syntax/tree.ts";
import { globMatcher, type Matcher } from "../../text/glob.ts";
import { andFinally, andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { abortCommand } from "../runtime/report.ts";
import { Scope } from "../state/scope.ts";
import type { Run, Site } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import type { Task } from "../runtime/task.ts";
import { isTracing, trace } from "../runtime/trace.ts";
import { type Context, nested, siteOf, withTest } from "./context.ts";
import { compileBegin } from "./begin.ts";
import { compileDefinition } from "./definition.ts";
import { compileFor, compileWhile } from "./loops.ts";
import { compileBody } from "./sequence.ts";
import { compileArguments } from "./words.ts";

export function compileBlock(statement: Exclude<Statement, Command>, outer: Context): Run {
  const context = outer.opens === undefined ? outer : { ...outer, opens: undefined };
  const site = siteOf(context, statement);
  switch (statement.kind) {
    case "block":
      return traced(compileBegin(statement, context, site), site, "begin", true);
    case "if":
      return traced(compileIf(statement, context, site), site, "if", true);
    case "while":
      return traced(compileWhile(statement, context), site, "while", true);
    case "for":
      return traced(compileFor(statement, context, site), site, "for", false);
    case "switch":
      return traced(compileSwitch(statement, context, site), site, "switch", false);
    case "function":
      return compileDefinition(statement, context);
  }
}

/** A block whose header has arguments traces its own opening. */
function traced(run: Run, site: Site, keyword: string, tracesOpening: boolean): Run {
  const runTraced = (task: Task) => {
    if (tracesOpening) trace(task, site, keyword);
    return andThen(run(task), () => trace(task, site, `end ${keyword}`));
  };
  return (task) => isTracing(task) ? runTraced(task) : run(task);
}

/** A body with a scope of its own, compiled when it first runs. */
export function compileScoped(chains: readonly Chain[], context: Context): Run {
  let body: Run | undefined;
  return (task) => {
    const outer = task.scope;
    task.scope = new Scope(outer);
    return andFinally(() => (body ??= compileBody(chains, nested(context)))(task), () => task.leaveScope(outer));
  };
}

function compileIf({ clauses, otherwise }: If, context: Context, site: Site): Run {
  const conditions = clauses.map(({ condition }) => compileBody(condition, withTest(context, true)));
  const bodies = clauses.map(({ body }) => compileScoped(body, context));
  const fallback = otherwise && compileScoped(otherwise, context);
  const proceed = (task: Task, from: number, isTested: boolean): MaybePromise<void> => {
    for (let index = from; index < conditions.length; index++, isTested = false) {
      if (!isTested && index > 0) trace(task, site, "else if");
      const testing = isTested ? undefined : conditions[index](task);
      if (testing) return resume(testing, task, index);
      if (task.isHalted) return;
      if (task.status === 0) return bodies[index](task);
    }
    if (!fallback) return task.setStatus(0);
    trace(task, site, "else");
    return fallback(task);
  };
  const resume = (testing: Promise<void>, task: Task, index: number) => testing.then(() => proceed(task, index, true));
  return (task) => proceed(task, 0, false);
}

function compileSwitch({ subject, cases }: Switch, context: Context, site: Site): Run {
  const subjects = compileArguments([subject], context, site);
  const matcherOf = (patterns: readonly string[] = []): Matcher => {
    const matchers = patterns.map((pattern) =>
      globMatcher(pattern, context.shell.features.syntax.questionMarkIsWildcard)
    );
    return matchers.length === 1 ? matchers[0] : (text) => matchers.some((matches) => matches(text));
  };
  const tests = cases.map(({ patterns }): (task: Task, text: string) => MaybePromise<boolean> => {
    const expand = compileArguments(patterns, context, site);
    if (patterns.some(({ value }) => typeof value !== "string")) {
      return (task, text) => andThen(expand(task), (values) => matcherOf(values)(text));
    }
    let matches: Matcher | undefined;
    return (_, text) => (matches ??= matcherOf(patterns.map(({ value }) => value as string)))(text);
  });
  const bodies = cases.map(({ body }) => compileScoped(body, context));
  const proceed = (task: Task, text: string, from: number): MaybePromise<void> => {
    for (let index = from; index < tests.length; index++) {
      const isMatch = tests[index](task, text);
      if (isMatch === true) return bodies[index](task);
      if (isMatch) return resume(isMatch, task, text, index);
    }
  };
  const resume = (testing: Promise<boolean>, task: Task, text: string, index: number) =>
    testing.then((isMatch) => isMatch ? bodies[index](task) : proceed(task, text, index + 1));
  const choose = (task: Task, values: readonly string[] | undefined): MaybePromise<void> => {
    if (!values) return;
    if (values.length > 1) {
      const message = msg("switch: Expected at most one argument, got %d\n", values.length);
      return abortCommand(task, site, STATUS.misuse, message, subject);
    }
    trace(task, site, "switch", values);
    return proceed(task, values[0] ?? "", 0);
  };
  return (task) => {
    task.site = site;
    return andThen(subjects(task), (values) => choose(task, values));
  };
}
