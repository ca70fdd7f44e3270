import type { MaybePromise } from "../../text/maybe-promise.ts";
import { type Builtin, type BuiltinEntry, publicBuiltinNames } from "./call.ts";

/** The builtins by name. Each is loaded when it is first run. */
export class BuiltinTable {
  private readonly entries: Map<string, BuiltinEntry>;
  /** Those that the program which embeds the shell has added. */
  readonly foreignNames: string[] = [];

  constructor(entries: Iterable<readonly [string, BuiltinEntry]>) {
    this.entries = new Map(entries);
  }

  addForeign(name: string, builtin: Builtin): void {
    this.foreignNames.push(name);
    this.entries.set(name, builtin);
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  get publicNames(): string[] {
    return publicBuiltinNames(this.entries);
  }

  load(name: string): MaybePromise<Builtin> | undefined {
    const entry = this.entries.get(name);
    if (typeof entry !== "function") return entry;
    return entry().then(({ builtin }) => {
      this.entries.set(name, builtin);
      return builtin;
    });
  }
}
