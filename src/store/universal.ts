// Universal variables, shared through one file. Starting a shell only reads it; writing and importing load on demand.
import type { FileInfo } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import { decodeSavedText } from "../text/bytes.ts";
import { andThen, type MaybePromise } from "../text/maybe-promise.ts";
import { type StorePlaces, variablesPath } from "./places.ts";
import { isDiscarded, isMissing, readRegular, reasonOf } from "./regular-file.ts";
import type { Variable } from "./variable.ts";
import { DamagedFile, isSameVariable, parseVariables } from "./variables-format.ts";

export type VariablePlaces = Omit<StorePlaces, "dataHome">;

/** File times move in steps, so a file this young can change again without its times showing it. */
const CLOCK_STEP_MS = 50;

let writer: typeof import("./variables-writer.ts") | undefined;

function stampOf({ inode, size, changed }: FileInfo): string | undefined {
  return Math.abs(Date.now() - Number(changed) / 1e6) < CLOCK_STEP_MS ? undefined : `${inode} ${size} ${changed}`;
}

export class UniversalVariables {
  readonly variables: Map<string, Variable> = new Map();
  readonly path: string;
  /** Changes that are not in the file yet. They hide the file's values, and go out with the next write. */
  readonly #unsaved = new Map<string, Variable | undefined>();
  #stamp: string | undefined;
  #hasWarned = false;

  constructor(private readonly places: VariablePlaces) {
    this.path = variablesPath(places);
  }

  /** Sets a variable, or erases it with undefined. */
  set(name: string, variable: Variable | undefined): MaybePromise<void> {
    // Plugins set the same values at every start, and some at every prompt.
    if (this.#unsaved.size === 0 && isSameVariable(this.variables.get(name), variable) && this.#isCurrent()) return;
    if (variable) this.variables.set(name, variable);
    else this.variables.delete(name);
    this.#unsaved.set(name, variable);
    return this.save();
  }

  save(): MaybePromise<void> {
    return andThen(writer ?? import("./variables-writer.ts"), (loaded) => {
      writer = loaded;
      const { files } = this.places;
      try {
        if (!isDiscarded(files, this.path)) writer.saveVariables(files, this.path, this.#unsaved, this.variables);
        this.#unsaved.clear();
        this.#hasWarned = false;
      } catch (error) {
        this.#warnOnce(msg("Cannot save universal variables in '%s': %s", this.path, describe(error)));
      }
    });
  }

  /** Takes in other shells' changes and names them; one system call when there are none. */
  refresh(): string[] {
    const stored = this.#readIfChanged();
    if (!stored) return [];
    const changed = [...new Set([...this.variables.keys(), ...stored.keys()])].filter((name) =>
      !this.#unsaved.has(name) && !isSameVariable(this.variables.get(name), stored.get(name))
    );
    for (const name of changed) {
      if (stored.has(name)) this.variables.set(name, stored.get(name)!);
      else this.variables.delete(name);
    }
    return changed;
  }

  /** Whether the file is as it was when it was last read. */
  #isCurrent(): boolean {
    const info = this.#stamp === undefined ? undefined : this.places.files.stat(this.path);
    return info !== undefined && stampOf(info) === this.#stamp;
  }

  #readIfChanged(): ReadonlyMap<string, Variable> | undefined {
    const { files } = this.places;
    const info = files.stat(this.path);
    if (!info) return undefined;
    const stamp = stampOf(info);
    if (stamp && stamp === this.#stamp) return undefined;
    this.#stamp = stamp;
    try {
      if (isDiscarded(files, this.path)) return undefined;
      return parseVariables(decodeSavedText(readRegular(files, this.path)))?.variables;
    } catch (error) {
      if (isMissing(error)) return undefined;
      const reason = describe(error);
      this.#warnOnce(
        msg("Cannot read universal variables from '%s': %s. The file is left as it is.", this.path, reason),
      );
    }
  }

  #warnOnce(message: Message): void {
    if (!this.#hasWarned) this.places.warn(message);
    this.#hasWarned = true;
  }
}

function describe(error: unknown): Message | string {
  return error instanceof DamagedFile ? error.reason : reasonOf(error);
}

/** fish's file, or else the newest of the per-machine files that fish 2 kept. */
function fishVariablesPath({ files, configHome }: VariablePlaces): string | undefined {
  const folder = `${configHome}/fish`;
  if (!files.canAccess(folder, "read") || files.stat(folder)?.kind !== "folder") return undefined;
  const modified = (name: string) => files.stat(`${folder}/${name}`)?.modified ?? 0n;
  const names = files.list(folder).map(({ name }) => name);
  const name = names.find((name) => name === "fish_variables") ??
    names.filter((name) => name.startsWith("fishd.")).sort((one, other) => Number(modified(other) - modified(one)))[0];
  return name && `${folder}/${name}`;
}

/** Reads the file; the first time, takes over fish's variables. */
export function openUniversalStore(places: VariablePlaces): MaybePromise<UniversalVariables> {
  const store = new UniversalVariables(places);
  store.refresh();
  const source = store.variables.size === 0 && !places.files.stat(store.path) && fishVariablesPath(places);
  if (!source) return store;
  return import("./fish-variables.ts").then(async ({ parseFishVariables }) => {
    try {
      const text = decodeSavedText(readRegular(places.files, source));
      for (const [name, variable] of parseFishVariables(text)) store.variables.set(name, variable);
    } catch (error) {
      places.warn(msg("Cannot import universal variables from '%s': %s", source, reasonOf(error)));
    }
    if (store.variables.size > 0) await store.save();
    return store;
  });
}
