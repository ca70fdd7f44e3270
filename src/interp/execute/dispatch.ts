// Decides what a command name means, and runs builtins and functions.
import { wordsOf } from "../state/names.ts";
import { HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import { isReservedWord } from "../../syntax/keywords.ts";
import type { Command } from "../../syntax/tree.ts";
import { andFinally, andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { type Builtin, Call, Failure, type Redirected } from "../builtin/call.ts";
import type { FunctionInfo } from "../state/functions.ts";
import { OptionStop } from "../builtin/options.ts";
import { findProgram, type Program } from "../runtime/programs.ts";
import { abortCommand, describeFault } from "../runtime/report.ts";
import { Scope } from "../state/scope.ts";
import type { Site } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import { FLOW, type Task } from "../runtime/task.ts";
import { isTracing, trace } from "../runtime/trace.ts";

export type InShell = FunctionInfo | { readonly kind: "builtin"; readonly builtin: Builtin };
export type Target = InShell | Program;

/** How many function calls may be under way. */
const CALL_LIMIT = 130;

export function resolveCommand(
  task: Task,
  name: string,
  decoration: Command["decoration"],
): MaybePromise<Target | undefined> {
  if (decoration === "command" || decoration === "exec") return asProgram(task, name);
  if (decoration === "builtin") return asBuiltin(task, name);
  if (isReservedWord(name)) return asBuiltin(task, name);
  return andThen(
    task.shell.functions.find(task, name),
    (info) => info ?? asBuiltin(task, name) ?? asProgram(task, name),
  );
}

function asBuiltin(task: Task, name: string): MaybePromise<Target> | undefined {
  const loading = task.shell.builtins.load(name);
  return loading && andThen(loading, (builtin): Target => ({ kind: "builtin", builtin }));
}

function asProgram(task: Task, name: string): Target | undefined {
  const path = findProgram(task, name);
  return path === undefined ? undefined : { kind: "program", path };
}

export function runInShell(
  task: Task,
  target: InShell,
  name: string,
  args: string[],
  redirected: Redirected,
): MaybePromise<void> {
  const { shell } = task;
  shell.activity.running = task;
  shell.activity.commandCount++;
  if (isTracing(task)) trace(task, task.site, "", [name].concat(args));
  if (target.kind !== "builtin") return callFunction(task, target, args);
  const call = new Call(task, name, args, redirected);
  // A message of the shell's own that could not be written is not this builtin's failure.
  call.err.takeFailure();
  let status: MaybePromise<number>;
  try {
    status = target.builtin.run(call);
  } catch (error) {
    status = recover(call, error);
  }
  return typeof status === "number" ? conclude(call, status) : concludeLater(call, status);
}

async function concludeLater(call: Call, status: Promise<number>): Promise<void> {
  await conclude(call, await status.catch((error) => recover(call, error)));
}

/** A builtin's output is written before it ends, so that a failed write is its own failure. */
function conclude({ task, out, err }: Call, status: number): MaybePromise<void> {
  task.shell.buffers.flush();
  const sending = out.drain() ?? err.unsent();
  return andThen(sending, () => {
    const hasLostOutput = [out.takeFailure(), err.takeFailure()].includes(true);
    if (hasLostOutput && status <= STATUS.ok) task.setStatus(STATUS.failure);
    else if (status !== STATUS.keep) task.setStatus(status);
  });
}

function recover(call: Call, error: unknown): MaybePromise<number> {
  if (error instanceof HostError) return call.fail(wordsOf(error));
  if (!(error instanceof OptionStop || error instanceof Failure)) return call.fail(describeFault(error));
  const message = error instanceof Failure ? error.message : error.problem;
  if (!message) return call.help();
  call.fail(message);
  if (error.trailer) call.trailer();
  return error instanceof Failure ? error.status : STATUS.misuse;
}

function callFunction(task: Task, info: FunctionInfo, args: string[]): MaybePromise<void> {
  const { scope, frame, site, loops } = task;
  if (task.calls >= CALL_LIMIT) return refuseDepth(task, site ?? info.site);
  const inner = info.shadowsScope ? scope.forCall() : new Scope(scope);
  task.scope = inner;
  task.frame = { kind: "function", name: info.name, args: args.slice(), site, parent: frame };
  task.calls++;
  task.loops = 0;
  // The caller may have exported its own.
  if (inner.mayExport) inner.delete("argv");
  inner.define("argv", args);
  if (info.argumentNames.length > 0 || info.inherited) defineLocals(task, info, args);
  return andFinally(() => info.body.run(task, info.isStrict), () => {
    task.leaveScope(scope);
    task.frame = frame;
    task.site = site;
    task.loops = loops;
    task.calls--;
    task.abortedAt = -1;
    task.keepOnlyStatus();
    if (task.flow === FLOW.return) task.flow = FLOW.normal;
  });
}

const AS_LOCAL = { scope: "local", silent: true } as const;

function defineLocals(task: Task, { argumentNames, inherited }: FunctionInfo, args: readonly string[]): void {
  const { variables } = task.shell;
  for (let index = 0; index < argumentNames.length; index++) {
    variables.store(task, argumentNames[index], index < args.length ? [args[index]] : [], AS_LOCAL);
  }
  inherited?.forEach((variable, name) => variables.store(task, name, variable.copyContents(), AS_LOCAL));
}

export function refuseDepth(task: Task, site: Site, showsLine = true): void {
  const message = msg("The call stack limit has been exceeded. Do you have an accidental infinite loop?");
  abortCommand(task, site, STATUS.failure, message, showsLine ? site : { start: Infinity, end: Infinity });
}
