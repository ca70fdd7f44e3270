// A shell's state as one value of plain data, from which a new process goes on.
import type { Limit } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import type { FunctionDefinition, Span, Statement } from "../../syntax/tree.ts";
import { decodeSavedText } from "../../text/bytes.ts";
import type { Builtin } from "../builtin/call.ts";
import type { Shell } from "../runtime/shell.ts";
import type { Task } from "../runtime/task.ts";
import type { ScriptFile } from "../state/autoload.ts";
import { FEATURES } from "../state/features.ts";
import type { FunctionInfo } from "../state/functions.ts";
import type { Handler } from "../state/handlers.ts";
import type { Site, Source } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import { type Contents, joinValues, type Variable } from "../state/variables.ts";
import { Variable as StoredVariable } from "../../store/variable.ts";
import { Definition } from "./definition.ts";
import { parseScript } from "./evaluate.ts";

interface SavedVariable {
  readonly name: string;
  readonly items: readonly string[];
  /** For a map, the key of each item. */
  readonly keys?: readonly string[];
  readonly exported: boolean;
  readonly isPath: boolean;
}

/** A site whose source is an index into `Snapshot.sources`. */
export interface SavedSite extends Span {
  readonly source: number;
  readonly nesting: number;
}

interface SavedFunction extends Omit<FunctionInfo, "site" | "body" | "inherited" | "copiedAt"> {
  readonly site: SavedSite;
  readonly span: Span;
  readonly inherited: readonly SavedVariable[];
}

export interface Snapshot {
  readonly site: SavedSite;
  readonly status: number;
  readonly sources: readonly Source[];
  /** `NAME=value`, as a program would get them. */
  readonly environment: readonly string[];
  readonly locals: readonly SavedVariable[];
  readonly globals: readonly SavedVariable[];
  /** Undefined if the shell has no store of them. */
  readonly universals: readonly SavedVariable[] | undefined;
  readonly functions: readonly SavedFunction[];
  readonly erasedFunctions: readonly string[];
  /** The commands of the program that embeds the shell, which stay behind. */
  readonly foreignCommands: readonly string[];
  /** The files of `$fish_function_path`, for a shell that may not read them itself. */
  readonly library: readonly (readonly [string, ScriptFile])[];
  readonly handlers: readonly Handler[];
  readonly features: string;
  readonly languages: readonly string[] | undefined;
  readonly umask: number;
  /** The resource, and its soft and hard limit. */
  readonly limits: readonly (readonly [string, string, string])[];
}

/** Without it, a program of the same name would run. */
const LEFT_BEHIND: Builtin = {
  summary: "",
  run: (call) =>
    call.fail(
      msg("a command written in TypeScript cannot run in a background or confined block"),
      STATUS.notExecutable,
    ),
};

export function takeSnapshot(task: Task, site: Site, withLibrary: boolean): Snapshot {
  const { state, variables, functions, features } = task.shell;
  const sources = new Map<Source, number>();
  const saveSite = ({ source, start, end, nesting }: Site): SavedSite => {
    if (!sources.has(source)) sources.set(source, sources.size);
    return { source: sources.get(source)!, start, end, nesting };
  };
  const savedFunctions = [...functions.defined.values()].map(({ site, body, inherited, copiedAt: _, ...plain }) => ({
    ...plain,
    site: saveSite(site),
    span: { start: body.span.start, end: body.span.end },
    inherited: saveVariables(inherited ?? []),
  }));
  return {
    site: saveSite(site),
    status: task.status,
    sources: [...sources.keys()],
    environment: variables.environment(task.scope, task.pwd),
    locals: saveVariables(task.scope.visible()),
    globals: saveVariables(variables.globals),
    universals: variables.universal && saveVariables(variables.universal.variables),
    functions: savedFunctions,
    erasedFunctions: [...functions.erased],
    foreignCommands: task.shell.builtins.foreignNames,
    library: withLibrary ? readLibrary(task) : [...functions.autoloader.library],
    handlers: functions.handlers.copy().all,
    features: FEATURES.map(({ name }) => features.has(name) ? name : `no-${name}`).join(","),
    languages: state.languages,
    umask: state.umask,
    limits: [...state.limits].map(([resource, { soft, hard }]) => [resource, String(soft), String(hard)]),
  };
}

function saveVariables(variables: Iterable<readonly [string, Variable]>): SavedVariable[] {
  return [...variables].map(([name, { values, map, exported, isPath }]) => (
    { name, items: values, keys: map && [...map.keys()], exported, isPath }
  ));
}

function readLibrary(task: Task): [string, ScriptFile][] {
  const { autoloader } = task.shell.functions, library = new Map(autoloader.library);
  for (const name of autoloader.namesOnDisk(task)) {
    const file = autoloader.locate(task, name)?.file;
    if (library.has(name) || !file || !task.files.canAccess(file, "read")) continue;
    library.set(name, { file, text: decodeSavedText(task.files.readFile(file)) });
  }
  return [...library];
}

/**
 * Puts the snapshot into a new shell. A confined shell keeps the environment that its sandbox gave it, so an exported
 * variable comes in only if that has the same value; and it takes universal variables for global ones.
 */
export function restoreSnapshot(shell: Shell, snapshot: Snapshot, isConfined: boolean): void {
  const { state, variables, functions, main } = shell;
  const admitted = (saved: readonly SavedVariable[]) =>
    restoreVariables(saved).filter(([name, variable]) =>
      !isConfined || variables.inherited.get(name) === (variable.exported ? joinValues(variable) : undefined)
    );
  if (!isConfined) variables.globals.clear();
  for (const [name, variable] of admitted([...isConfined && snapshot.universals || [], ...snapshot.globals])) {
    variables.globals.set(name, variable);
  }
  if (isConfined) variables.globals.delete("fish_function_path");
  for (const [name, variable] of admitted(snapshot.locals)) {
    main.scope.define(name, [], variable.exported).become(variable);
  }
  variables.assumeAnyContents();

  shell.features.apply(snapshot.features);
  for (const saved of snapshot.functions) functions.define(restoreFunction(shell, snapshot, saved));
  for (const name of snapshot.erasedFunctions) functions.erased.add(name);
  for (const name of snapshot.foreignCommands) shell.builtins.addForeign(name, LEFT_BEHIND);
  functions.autoloader.library = new Map(snapshot.library);
  for (const [name, handlers] of Map.groupBy(snapshot.handlers, ({ functionName }) => functionName)) {
    shell.events.setTriggers(name, handlers);
  }

  const amount = (text: string): Limit["soft"] => text === "unlimited" ? text : BigInt(text);
  state.limits = new Map(
    snapshot.limits.map(([name, soft, hard]) => [name, { soft: amount(soft), hard: amount(hard) }]),
  );
  state.languages = snapshot.languages;
  state.umask = snapshot.umask;
  main.site = restoreSite(snapshot, snapshot.site);
  main.setStatus(snapshot.status);
}

function restoreVariables(saved: readonly SavedVariable[]): [string, Variable][] {
  return saved.map(({ name, items, keys, exported, isPath }) => {
    const contents: Contents = keys ? new Map(keys.map((key, index) => [key, items[index]])) : [...items];
    return [name, new StoredVariable(contents, exported, isPath)];
  });
}

function restoreSite({ sources }: Snapshot, saved: SavedSite): Site {
  return { ...saved, source: sources[saved.source] };
}

/** Its source is parsed only if it is called. It counts as defined outright, so that its file is not run again. */
function restoreFunction(shell: Shell, snapshot: Snapshot, { span, ...saved }: SavedFunction): FunctionInfo {
  const site = restoreSite(snapshot, saved.site), context = { shell, source: site.source, nesting: site.nesting };
  let definition: Definition | undefined;
  const run = (task: Task, isStrict: boolean) =>
    (definition ??= new Definition(findStatement(shell, site, "function") as FunctionDefinition, undefined, context))
      .run(task, isStrict);
  const inherited = saved.inherited.length > 0 ? new Map(restoreVariables(saved.inherited)) : undefined;
  return { ...saved, site, inherited, isAutoloaded: false, body: { span, isStrict: saved.isStrict, run } };
}

const trees = new WeakMap<Source, object>();

/** The statement that stands at a site. The whole source is parsed, since a here-document may lie outside the site. */
export function findStatement(shell: Shell, { source, start }: Site, kind: Statement["kind"]): Statement {
  if (!trees.has(source)) trees.set(source, parseScript(shell, source.text, true, source.values).body);
  for (const nodes = [trees.get(source)!];;) {
    const node: Partial<Statement> = nodes.pop()!;
    if (node.kind === kind && node.start === start) return node as Statement;
    for (const part of Object.values(node)) if (typeof part === "object" && part !== null) nodes.push(part);
  }
}
