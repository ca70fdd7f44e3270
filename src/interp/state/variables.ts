// The shell's variables, and the rules by which a name finds its scope.
import { type Contents, Variable } from "../../store/variable.ts";
import { untilNul } from "../../text/characters.ts";
import { splitSafely } from "../../text/limits.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { Scope } from "./scope.ts";
import { COMPUTED, isSpecial, READ_ONLY, SPECIAL } from "./special-variables.ts";
import type { Task } from "../runtime/task.ts";

export type { Contents, Variable };
export type ScopeName = "local" | "function" | "global" | "universal";

export interface SetOptions {
  /** Left out: where the variable is, else the running function, else global. */
  readonly scope?: ScopeName;
  /** Left out, these stay as they are. */
  readonly exported?: boolean;
  readonly isPath?: boolean;
  /** No `--on-variable` handler runs. */
  readonly silent?: boolean;
}

export type Refusal = "read-only" | "wrong-scope" | "invalid" | "exported-map" | "not-found";

/** Where universal variables are kept between shells. */
export interface UniversalStore {
  readonly variables: ReadonlyMap<string, Variable>;
  /** Sets, or erases with undefined. `variables` shows it at once; the shell waits for a promise before going on. */
  set(name: string, variable: Variable | undefined): MaybePromise<void>;
  /** Takes in other shells' changes and names them. Called after every program, so cheap when there are none. */
  refresh(): MaybePromise<readonly string[]>;
}

type Place = Scope | "global" | "universal";

const NO_OPTIONS: SetOptions = {};

export class Variables {
  readonly globals: Map<string, Variable> = new Map();
  /** The environment that the shell started with. */
  inherited: ReadonlyMap<string, string> = new Map();
  /** Without a store, universal variables are global ones. */
  universal: UniversalStore | undefined = undefined;
  /** Every name that is special, or was ever watched or given a handler. Setting any other needs no second look. */
  readonly noted: Set<string>;
  /** Text with a NUL has been read. Until then, expansion need not search every argument for one. */
  mayHoldNul = false;
  private readonly watchers = new Map<string, ((task: Task) => void)[]>();
  private readonly watchersOfAll: ((name: string) => void)[] = [];
  /** Some variable has been a path although its name does not say so. */
  private hasOddPaths = false;
  private exportedGlobals: Map<string, string> | undefined = undefined;
  private environmentOfGlobals: readonly string[] | undefined = undefined;

  constructor(noted: Iterable<string> = SPECIAL) {
    this.noted = new Set(noted);
  }

  /** For a subshell, which shares the universal variables. Watchers are not copied. */
  copy(): Variables {
    const copy = new Variables(this.noted);
    for (const [name, variable] of this.globals) copy.globals.set(name, variable.copy());
    copy.inherited = this.inherited;
    copy.universal = this.universal;
    copy.mayHoldNul = this.mayHoldNul;
    copy.hasOddPaths = this.hasOddPaths;
    return copy;
  }

  /** Call after putting variables straight into the tables, since nothing is known of them. */
  assumeAnyContents(): void {
    this.mayHoldNul = this.hasOddPaths = true;
    this.forgetEnvironment();
  }

  find(task: Task, name: string, most?: number): Variable | undefined {
    return task.scope.find(name) ?? this.globals.get(name) ?? this.universal?.variables.get(name) ??
      COMPUTED.get(name)?.(task, most);
  }

  findStored(scope: Scope, name: string): Variable | undefined {
    return scope.find(name) ?? this.globals.get(name) ?? this.universal?.variables.get(name);
  }

  findIn(task: Task, name: string, scope: ScopeName | undefined): Variable | undefined {
    if (scope === undefined) return this.find(task, name);
    if (scope === "local") return task.scope.find(name);
    if (scope === "function") return task.scope.outermost.own(name);
    if (scope === "global") return this.globals.get(name) ?? COMPUTED.get(name)?.(task);
    return this.universal?.variables.get(name);
  }

  /** The names in one scope or in all, in no order. */
  names(task: Task, scope?: ScopeName): string[] {
    if (scope === "local") return [...task.scope.visible().keys()];
    if (scope === "function") return task.scope.outermost.locals().map(({ name }) => name);
    if (scope === "global") return [...this.globals.keys(), ...COMPUTED.keys()];
    if (scope === "universal") return [...this.universal?.variables.keys() ?? []];
    return [...new Set((["local", "global", "universal"] as const).flatMap((scope) => this.names(task, scope)))];
  }

  /** Sets a variable as a script may. The array or map becomes the variable's own. */
  set(task: Task, name: string, values: Contents, options: SetOptions = NO_OPTIONS): Refusal | undefined {
    const isNoted = this.noted.has(name);
    if (isNoted && isSpecial(name)) return this.setSpecial(task, name, values, options);
    if (!Array.isArray(values) && (options.exported ?? this.findTarget(task, name, options.scope)?.exported)) {
      return "exported-map";
    }
    this.store(task, name, values, options, isNoted);
  }

  private setSpecial(task: Task, name: string, values: Contents, options: SetOptions): Refusal | undefined {
    if (options.scope !== undefined && options.scope !== "global") return "wrong-scope";
    if (READ_ONLY.has(name)) return "read-only";
    if (options.exported) return "wrong-scope";
    if (!Array.isArray(values) || values.length !== 1 || !/^0*[0-7]{1,3}$/.test(values[0])) return "invalid";
    task.shell.state.umask = parseInt(values[0], 8);
    this.announce(task, name, "SET", options.silent);
  }

  /** Sets a variable for the shell itself, even one that scripts can only read. */
  store(
    task: Task,
    name: string,
    values: Contents,
    options: SetOptions = NO_OPTIONS,
    isNoted: boolean = this.noted.has(name),
  ): void {
    const { scope } = options;
    const old = scope === "local" ? task.scope.own(name) : this.findIn(task, name, scope);
    // Most often nothing changes but the list, and that has no effect on the environment or on a file.
    const isPlain = old !== undefined && !old.exported && !old.isPath && !options.exported && !options.isPath;
    if (isPlain && !isNoted && (scope === "local" || old !== this.universal?.variables.get(name))) old.assign(values);
    else if (old === undefined && scope === "local" && !isNoted && !this.mayBePath(name, options)) {
      task.scope.define(name, values, options.exported);
    } else this.place(task, name, values, options, isNoted);
    if (isNoted || this.watchersOfAll.length > 0) this.announce(task, name, "SET", options.silent);
  }

  /** False if a new variable is sure not to be a path, without a search for one that it would hide. */
  private mayBePath(name: string, options: SetOptions): boolean {
    if (options.isPath || isPathByName(name) || this.hasOddPaths) return true;
    return this.universal !== undefined && this.universal.variables.size > 0 && this.universal.variables.has(name);
  }

  private place(task: Task, name: string, values: Contents, options: SetOptions, isNoted: boolean): void {
    const place = this.placeOf(task, name, options.scope);
    const old = this.ownAt(place, name);
    // A new variable takes its flags from the one that it hides.
    const model = old ?? (place === "universal" ? undefined : this.findStored(task.scope, name));
    const isList = Array.isArray(values);
    const exported = isList && (options.exported ?? old?.exported ?? false);
    const isPath = isList && (options.isPath ?? model?.isPath ?? isPathByName(name));
    if (isPath) {
      this.hasOddPaths ||= !isPathByName(name);
      values = splitOnColons(name, values as string[]);
    }
    if (typeof place !== "string") {
      if (exported) place.mayExport = true;
      if (!old && isNoted && this.watchers.has(name)) this.notifyOnLeaving(place, task, name);
    } else if (exported || old?.exported || !old) this.forgetEnvironment();
    if (place === "universal") {
      task.shell.scheduler.defer(this.universal!.set(name, new Variable(values, exported, isPath)));
    } else if (old) {
      old.assign(values);
      old.exported = exported;
      old.isPath = isPath;
    } else if (place === "global") this.globals.set(name, new Variable(values, exported, isPath));
    else place.define(name, values, exported, isPath);
  }

  /** The variable that `set` would replace. */
  findTarget(task: Task, name: string, scope: ScopeName | undefined): Variable | undefined {
    return this.ownAt(this.placeOf(task, name, scope), name);
  }

  /** Whether `set` with these options may change the variable where it is. Call `changedInPlace` afterwards. */
  isEditable(task: Task, name: string, variable: Variable, { scope, exported, isPath }: SetOptions): boolean {
    const place = this.placeOf(task, name, scope);
    return place !== "universal" && variable === this.ownAt(place, name) && !isSpecial(name) &&
      (exported ?? variable.exported) === variable.exported && (isPath ?? variable.isPath) === variable.isPath;
  }

  changedInPlace(task: Task, name: string, variable?: Variable, silent?: boolean): void {
    if (variable?.exported) this.forgetEnvironment();
    if (this.noted.has(name) || this.watchersOfAll.length > 0) this.announce(task, name, "SET", silent);
  }

  erase(task: Task, name: string, { scope, silent }: SetOptions = NO_OPTIONS): Refusal | undefined {
    if (isSpecial(name)) return READ_ONLY.has(name) ? "read-only" : "not-found";
    const place = scope === "local" ? task.scope.holderOf(name) ?? task.scope : this.placeOf(task, name, scope);
    if (place === "universal") {
      if (!this.universal!.variables.has(name)) return "not-found";
      task.shell.scheduler.defer(this.universal!.set(name, undefined));
    } else if (!(place === "global" ? this.globals : place).delete(name)) return "not-found";
    if (typeof place === "string") this.forgetEnvironment();
    this.announce(task, name, "ERASE", silent);
  }

  /** Calls back at once whenever the variable is set or erased, or a local one goes out of scope. */
  watch(name: string, callback: (task: Task) => void): void {
    this.noted.add(name);
    this.watchers.set(name, [...this.watchers.get(name) ?? [], callback]);
  }

  watchAll(callback: (name: string) => void): void {
    this.watchersOfAll.push(callback);
  }

  /** Takes in what other shells did to universal variables, and queues the handlers. */
  refreshUniversal(task: Task): MaybePromise<void> {
    const changed = this.universal?.refresh();
    return changed instanceof Promise ? changed.then((names) => this.takeIn(task, names)) : this.takeIn(task, changed);
  }

  /** Announces universal variables that were changed elsewhere. */
  takeIn(task: Task, names: readonly string[] = []): void {
    for (const name of names) {
      this.forgetEnvironment();
      this.announce(task, name, this.universal!.variables.has(name) ? "SET" : "ERASE", false);
    }
  }

  /** `NAME=value` for each exported variable; the same array while nothing changes. */
  environment(scope: Scope, pwd: string): readonly string[] {
    if (this.exportedGlobals?.get("PWD") !== `PWD=${pwd}`) this.forgetEnvironment();
    const globals = this.exportedGlobals ??= this.collectExported().set("PWD", `PWD=${pwd}`);
    if (!scope.affectsEnvironment(globals)) return this.environmentOfGlobals ??= [...globals.values()];
    const entries = new Map(globals);
    for (const [name, variable] of scope.visible()) {
      if (variable.exported) entries.set(name, entryOf(name, variable));
      else entries.delete(name);
    }
    return [...entries.values()];
  }

  private collectExported(): Map<string, string> {
    const entries = new Map<string, string>();
    for (const table of [this.universal?.variables ?? [], this.globals]) {
      for (const [name, variable] of table) if (variable.exported) entries.set(name, entryOf(name, variable));
    }
    return entries;
  }

  private forgetEnvironment(): void {
    this.exportedGlobals = this.environmentOfGlobals = undefined;
  }

  private ownAt(place: Place, name: string): Variable | undefined {
    if (typeof place !== "string") return place.own(name);
    return place === "global" ? this.globals.get(name) : this.universal!.variables.get(name);
  }

  private placeOf(task: Task, name: string, scope: ScopeName | undefined): Place {
    if (scope === "local") return task.scope;
    if (scope === "function") return task.scope.outermost;
    if (scope !== undefined) return this.universal ? scope : "global";
    const holder = task.scope.holderOf(name);
    if (holder) return holder;
    if (this.globals.has(name)) return "global";
    if (this.universal?.variables.has(name)) return "universal";
    const { outermost } = task.scope;
    return outermost.isFunction ? outermost : "global";
  }

  private announce(task: Task, name: string, action: "SET" | "ERASE", silent: boolean | undefined): void {
    this.notify(task, name);
    if (!silent) task.shell.events.variableChanged(name, action);
  }

  private notifyOnLeaving(scope: Scope, task: Task, name: string): void {
    scope.whenLeft(() => this.notify(task, name));
  }

  private notify(task: Task, name: string): void {
    const watchers = this.watchers.get(name);
    if (watchers) { for (const callback of watchers) callback(task); }
    for (let index = 0; index < this.watchersOfAll.length; index++) this.watchersOfAll[index](name);
  }
}

/** The value as double quotes and the environment give it. */
export function joinValues({ values, isPath }: Variable): string {
  return values.length === 1 ? values[0] : values.join(isPath ? ":" : " ");
}

function isPathByName(name: string): boolean {
  // The last letter settles nearly every name, at a fraction of the cost.
  const last = name.charCodeAt(name.length - 1);
  return last === 72 ? name.endsWith("PATH") : last === 69 && name === "LANGUAGE";
}

function entryOf(name: string, variable: Variable): string {
  return `${name}=${untilNul(joinValues(variable))}`;
}

export function splitOnColons(name: string, values: readonly string[]): string[] {
  const items = values.length === 0 ? [] : splitSafely(values.join(":"), ":");
  return name === "PATH" || name === "CDPATH" ? items.map((item) => item || ".") : items;
}
