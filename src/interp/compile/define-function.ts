// The header of a `function` block.
import type { Variable } from "../../store/variable.ts";
import { parseSignal } from "../../host/signals.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { isVariableName } from "../../syntax/escape.ts";
import { isReservedWord } from "../../syntax/keywords.ts";
import { Failure } from "../builtin/call.ts";
import type { Trigger } from "../state/handlers.ts";
import type { Body, FunctionInfo } from "../state/functions.ts";
import { invalidVariableName, parsePid } from "../state/names.ts";
import { declareOptions, OptionStop, parseOptions } from "../builtin/options.ts";
import type { Site } from "../state/source.ts";
import { READ_ONLY } from "../state/special-variables.ts";
import type { Task } from "../runtime/task.ts";

export const FUNCTION_OPTIONS = declareOptions({
  "description": { short: "d", takes: "value", help: "Describe the function" },
  "argument-names": { short: "a", takes: "value", help: "Name the arguments" },
  "wraps": { short: "w", takes: "value", help: "Complete as another command does" },
  "on-event": { short: "e", takes: "value", help: "Run when an event is emitted" },
  "on-variable": { short: "v", takes: "value", help: "Run when a variable changes" },
  "on-signal": { short: "s", takes: "value", help: "Run when a signal arrives" },
  "on-job-exit": { short: "j", takes: "value", help: "Run when a process's job ends" },
  "on-process-exit": { short: "p", takes: "value", help: "Run when a process ends" },
  "no-scope-shadowing": { short: "S", help: "See the caller's local variables" },
  "inherit-variable": { short: "V", takes: "value", help: "Keep a copy of a variable as it is now" },
  "strict": { help: "End the function when a command fails" },
});

const NO_NAMES: readonly string[] = [];
export const NO_TRIGGERS: readonly Trigger[] = [];

export function isFunctionName(name: string): boolean {
  return name !== "" && !name.startsWith("-") && !name.includes("/");
}

/** Defines the function, or says what is wrong with its header. Gives the function if that was all there was to do. */
export function defineFunction(
  task: Task,
  header: readonly string[],
  site: Site,
  body: Body,
): FunctionInfo | Message | undefined {
  try {
    return define(task, header, site, body);
  } catch (error) {
    if (error instanceof Failure) return error.message;
    if (error instanceof OptionStop) return error.problem ?? msg("%s: unknown option", "--help");
    throw error;
  }
}

function define(task: Task, header: readonly string[], site: Site, body: Body): FunctionInfo | undefined {
  const name = header[0];
  if (name === undefined) throw new Failure(msg("function name required"));
  if (!isFunctionName(name)) throw new Failure(msg("%s: invalid function name", name));
  if (isReservedWord(name)) throw new Failure(msg("%s: cannot use reserved keyword as function name", name));
  const isDescribed = header.length === 3 && (header[1] === "-d" || header[1] === "--description");
  if (header.length > 1 && !isDescribed) return defineWithOptions(task, header, site, body);
  const info = plainFunction(task, name, isDescribed ? header[2] : "", site, body);
  task.shell.functions.define(info);
  task.shell.events.setTriggers(name, NO_TRIGGERS);
  return info;
}

function plainFunction(task: Task, name: string, description: string, site: Site, body: Body): FunctionInfo {
  return {
    kind: "function",
    name,
    description,
    argumentNames: NO_NAMES,
    inherited: undefined,
    shadowsScope: true,
    isStrict: body.isStrict,
    site,
    body,
    isAutoloaded: task.shell.functions.autoloader.isLoading(task, name),
  };
}

function defineWithOptions(task: Task, header: readonly string[], site: Site, body: Body): FunctionInfo | undefined {
  const { shell } = task, name = header[0];
  const { flags, given, operands } = parseOptions(FUNCTION_OPTIONS, header, 1);
  const argumentNames: string[] = [], triggers: Trigger[] = [], wraps: string[] = [];
  let inherited: Map<string, Variable> | undefined;
  if (operands.length > 0 && given[0]?.position !== 0) throw unexpected(operands[0]);
  for (let index = 0; index < given.length; index++) {
    const { key, value, position } = given[index];
    const text = value as string;
    const following = operands.slice(position, given[index + 1]?.position);
    if (key === "argument-names") argumentNames.push(...[text, ...following].map(writableName));
    else if (following.length > 0) throw unexpected(following[0]);
    if (key === "inherit-variable") {
      const variable = task.variable(writableName(text));
      if (variable) (inherited ??= new Map()).set(text, variable.copy());
    } else if (key === "wraps") wraps.push(text);
    else if (key.startsWith("on-")) triggers.push(triggerOf(task, key, text));
  }
  const info: FunctionInfo = {
    ...plainFunction(task, name, flags.description ?? "", site, body),
    argumentNames,
    inherited,
    shadowsScope: !flags["no-scope-shadowing"],
    isStrict: flags.strict ?? body.isStrict,
  };
  shell.functions.define(info);
  shell.events.setTriggers(name, triggers);
  if (wraps.length > 0) {
    shell.state.wraps.set(
      name,
      [...new Set([...shell.state.wraps.get(name) ?? [], ...wraps])].filter((other) => other && other !== name),
    );
  }
  for (const trigger of triggers) shell.jobs.replayExit(trigger);
  return triggers.length + wraps.length === 0 && flags["inherit-variable"] === undefined ? info : undefined;
}

function unexpected(word: string): Failure {
  return new Failure(msg("%s: unexpected positional argument", word));
}

function writableName(name: string): string {
  if (!isVariableName(name)) throw new Failure(invalidVariableName(name));
  if (READ_ONLY.has(name)) throw new Failure(msg("variable '%s' is read-only", name));
  return name;
}

function triggerOf(task: Task, option: string, text: string): Trigger {
  if (option === "on-event") return { type: "generic", subject: text };
  if (option === "on-variable") {
    if (!isVariableName(text)) throw new Failure(invalidVariableName(text));
    return { type: "variable", subject: text };
  }
  if (option === "on-signal") {
    const signal = parseSignal(text);
    if (signal === undefined) throw new Failure(msg("Unknown signal '%s'", text));
    return { type: "signal", subject: signal };
  }
  if (option === "on-job-exit" && text.toLowerCase() === "caller") {
    if (!task.caller) throw new Failure(msg("calling job for event handler not found"));
    return { type: "caller-exit", subject: task.caller.callerId ||= ++task.shell.jobs.lastCallerId };
  }
  const pid = text === "%self" ? task.shell.host.process.pid : text === "0" ? 0 : parsePid(text);
  if (pid === undefined) throw new Failure(msg("'%s' is not a valid process ID", text));
  return { type: option === "on-job-exit" ? "job-exit" : "process-exit", subject: pid };
}
