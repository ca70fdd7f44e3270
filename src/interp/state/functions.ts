// The table of functions.
import type { Variable } from "../../store/variable.ts";
import { embeddedFunctionNames } from "../../embedded/index.ts";
import { isReservedWord } from "../../syntax/keywords.ts";
import type { Span } from "../../syntax/tree.ts";
import { andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { Autoloader } from "./autoload.ts";
import { Handlers } from "./handlers.ts";
import type { Site } from "./source.ts";
import type { Task } from "../runtime/task.ts";

export interface Body {
  /** Where it stands in the source that defined it. */
  readonly span: Span;
  /** It stands in strict code. */
  readonly isStrict: boolean;
  run(task: Task, isStrict: boolean): MaybePromise<void>;
}

export interface FunctionInfo {
  readonly kind: "function";
  readonly name: string;
  readonly description: string;
  readonly argumentNames: readonly string[];
  /** The values that `--inherit-variable` saved. */
  readonly inherited: ReadonlyMap<string, Variable> | undefined;
  readonly shadowsScope: boolean;
  readonly isStrict: boolean;
  /** Where it was defined. */
  readonly site: Site;
  readonly body: Body;
  readonly isAutoloaded: boolean;
  readonly copiedAt?: Site;
}

/** Compiled commands remember what their name meant at a version, so no two tables may reach the same one. */
let latestVersion = 0;

export class Functions {
  /** Changes whenever a name may have come to mean something else. */
  version: number = ++latestVersion;
  /** Names whose files have been looked for since files could last have changed. */
  private readonly checked = new Set<string>();

  constructor(
    readonly defined: Map<string, FunctionInfo> = new Map(),
    /** Erased, and so not to be autoloaded again. */
    readonly erased: Set<string> = new Set(),
    readonly handlers: Handlers = new Handlers(),
    readonly autoloader: Autoloader = new Autoloader(),
  ) {}

  copy(): Functions {
    return new Functions(new Map(this.defined), new Set(this.erased), this.handlers.copy(), this.autoloader.copy());
  }

  /** The function if it is defined, without autoloading. */
  get(name: string): FunctionInfo | undefined {
    return this.defined.get(name);
  }

  find(task: Task, name: string): MaybePromise<FunctionInfo | undefined> {
    const known = this.defined.get(name);
    if (known && !known.isAutoloaded || this.checked.has(name) || this.erased.has(name)) return known;
    return andThen(this.autoloader.load(task, name), () => {
      if (!this.autoloader.isLoading(task, name) && !task.interrupt.signal) this.checked.add(name);
      return this.defined.get(name);
    });
  }

  /** Whether it is defined or has a file. Runs nothing. */
  exists(task: Task, name: string): boolean {
    if (this.defined.has(name)) return true;
    return !this.erased.has(name) && !isReservedWord(name) && this.autoloader.locate(task, name) !== undefined;
  }

  /** Every function that is defined or has a file, in no order. */
  names(task: Task): string[] {
    const loadable = [...this.autoloader.namesOnDisk(task), ...embeddedFunctionNames()];
    return [...new Set([...this.defined.keys(), ...loadable.filter((name) => !this.erased.has(name))])];
  }

  define(info: FunctionInfo): void {
    this.defined.set(info.name, info);
    this.version = ++latestVersion;
  }

  erase(task: Task, name: string): void {
    this.defined.delete(name);
    this.erased.add(name);
    task.shell.events.setTriggers(name, []);
    this.version = ++latestVersion;
  }

  /** Another list of folders makes every autoloaded function load afresh. */
  pathChanged(): void {
    for (const [name, info] of this.defined) {
      if (!info.isAutoloaded) continue;
      this.defined.delete(name);
      this.autoloader.forget(name);
    }
    this.filesMayHaveChanged();
  }

  filesMayHaveChanged(): void {
    if (this.checked.size > 0) this.checked.clear();
    this.version = ++latestVersion;
  }
}
