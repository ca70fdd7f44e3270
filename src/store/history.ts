// The commands that one shell can recall: its own, then those that were in the file when it started or last merged.
import type { Message } from "../i18n/message.ts";
import type { HistoryFile } from "./history-file.ts";
import type { HistoryEntry, HistoryRecord } from "./history-format.ts";
import { cluesFor, commandMatcher, type HistoryQuery, isInFolder } from "./history-query.ts";
import { HistorySnapshot } from "./history-snapshot.ts";

export type { HistoryEntry, HistoryQuery };

/** `memory` lasts for this shell, and `ephemeral` until the next command is added. */
export type Persistence = "disk" | "memory" | "ephemeral";

export interface AddOptions {
  readonly persistence?: Persistence;
  readonly cwd?: string;
  readonly paths?: readonly string[];
}

interface OwnEntry {
  entry: HistoryEntry;
  readonly persistence: Persistence;
}

/** So many commands are found sooner by a search than by listing them all. */
const FEW = 100;

export class History {
  #own: OwnEntry[] = [];
  #older: HistorySnapshot;
  /** Gone from the file, but still in the snapshot. */
  readonly #deleted = new Set<string>();
  /** The commands that `restore` can bring back, with this shell's entries of each. */
  readonly #discarded = new Map<string, OwnEntry[]>();
  /** What could not be written yet; it goes out with the next record. */
  #unsaved: HistoryRecord[] = [];
  readonly #running = new Set<string | undefined>();
  readonly #idPrefix = Math.random().toString(36).slice(2, 10);
  #count = 0;
  #commands: string[] | undefined;

  /** Without a file nothing outlives the shell. With `importsLate`, fish's history is copied only by the first write. */
  constructor(private readonly file?: HistoryFile, private readonly importsLate = false) {
    this.#older = file?.snapshot(importsLate) ?? HistorySnapshot.of(new Uint8Array());
  }

  /** Adds a command that is not going to run. Even an empty one ends the life of an ephemeral entry. */
  add(command: string, options: AddOptions = {}): void {
    this.#add(command, options);
  }

  /** Adds a command that is about to run. Searches pass over it until the returned function is given its result. */
  begin(command: string, options: AddOptions = {}): (status: number, durationMs: number) => void {
    const own = this.#add(command, options);
    if (!own) return () => {};
    const id = own.entry.id!;
    this.#running.add(id);
    return (status, durationMs) => {
      const result = { status, duration_ms: Math.round(durationMs) };
      this.#commands = undefined;
      own.entry = { ...own.entry, ...result };
      if (this.#running.delete(id) && own.persistence === "disk") this.#write({ result_of: id, ...result });
    };
  }

  /** The newest matching entry of each command, newest first. The file is read only as far as the caller goes. */
  search(query: HistoryQuery = {}): IteratorObject<HistoryEntry, undefined> {
    return this.scan(query).filter((entry) => entry !== undefined);
  }

  /** As `search`, but it also yields undefined after each small amount of work, so that the caller can pause. */
  *scan(query: HistoryQuery): Generator<HistoryEntry | undefined> {
    const matches = commandMatcher(query);
    const seen = new Set<string>();
    const isWanted = (entry: HistoryEntry): boolean =>
      matches(entry.command) && isInFolder(query, entry.cwd) &&
      (query.status === undefined || entry.status === query.status) &&
      (query.withRunning || !this.#running.has(entry.id)) && seen.size < seen.add(entry.command).size;
    const own = this.#own;
    for (let index = own.length - 1; index >= 0; index--) {
      if (own[index] && isWanted(own[index].entry)) yield own[index].entry;
    }
    const needsResults = query.withResults || query.status !== undefined;
    const clues = cluesFor(query);
    for (const entry of needsResults ? this.#older.entriesWithResults(clues) : this.#older.entries(clues)) {
      if (!entry || isWanted(entry) && !this.#deleted.has(entry.command)) yield entry;
    }
  }

  /** The commands that have lately succeeded in a folder, with repeats. It yields as `scan` does. */
  *successesIn(folder: string): Generator<undefined, string[]> {
    const older = (yield* this.#older.recentSuccesses()).get(folder) ?? [];
    const own = this.#own.filter(({ entry }) => entry.status === 0 && entry.cwd === folder);
    return [...own.map(({ entry }) => entry.command), ...older.filter((command) => !this.#deleted.has(command))];
  }

  /** Every command, or at least the newest `most`, newest first. All of them are the same array until a change. */
  commands(most = Infinity): string[] {
    if (this.#commands) return this.#commands;
    if (most <= FEW) return this.search().take(most).map(({ command }) => command).toArray();
    const finished = this.#own.map(({ entry }) => entry).filter(({ id }) => !this.#running.has(id));
    const own = new Set(finished.map(({ command }) => command).reverse());
    const older = this.#older.commands().filter((command) => !own.has(command) && !this.#deleted.has(command));
    return this.#commands = [...own].concat(older);
  }

  /** Removes every entry of these commands, from the file too; false if that failed. */
  delete(commands: readonly string[]): boolean {
    const unwanted = new Set(commands);
    for (const command of unwanted) this.#deleted.add(command);
    return this.#remove((entry) => unwanted.has(entry.command));
  }

  /** Deletes a command so that `restore` can undo it. If the file cannot be changed, gives why, and changes nothing. */
  discard(command: string): Message | undefined {
    this.save();
    const failure = this.file?.moveCommand("take", command);
    if (failure) return failure;
    const own = this.#own.filter(({ entry }) => entry.command === command);
    this.#discarded.set(command, [...this.#discarded.get(command) ?? [], ...own]);
    this.#deleted.add(command);
    this.#forget((entry) => entry.command === command);
  }

  canRestore(command: string): boolean {
    return this.#discarded.has(command);
  }

  /** Puts every entry of a discarded command back where it was, or gives the reason why not. */
  restore(command: string): Message | undefined {
    const failure = this.file?.moveCommand("putBack", command);
    if (failure) return failure;
    const order = ({ entry }: OwnEntry) => parseInt(entry.id!.slice(this.#idPrefix.length), 36);
    this.#own = [...this.#own, ...this.#discarded.get(command) ?? []].sort((a, b) => order(a) - order(b));
    this.#discarded.delete(command);
    this.#commands = undefined;
    // After a merge, the snapshot lacks it too.
    if (!this.#deleted.delete(command)) this.merge();
  }

  /** Removes what this shell has added since it started or last merged. */
  clearSession(): boolean {
    const ids = new Set(this.#own.map(({ entry }) => entry.id));
    return ids.size === 0 || this.#remove((entry) => ids.has(entry.id));
  }

  clear(): boolean {
    this.#own = [];
    this.#unsaved = [];
    this.#running.clear();
    this.#show(HistorySnapshot.of(new Uint8Array()));
    return this.file?.clear() ?? true;
  }

  /** Shows what other shells have added and deleted. */
  merge(): void {
    if (!this.file) return;
    if (this.save()) this.#own = this.#own.filter(({ persistence }) => persistence !== "disk");
    this.#show(this.file.snapshot(this.importsLate));
  }

  /** Tries again to write what could not be written. */
  save(): boolean {
    if (this.#unsaved.length > 0 && this.file?.append(this.#unsaved) === false) return false;
    this.#unsaved = [];
    return true;
  }

  close(): void {
    this.#older.close();
  }

  #add(command: string, { persistence = "disk", cwd, paths }: AddOptions): OwnEntry | undefined {
    this.#commands = undefined;
    if (this.#own.at(-1)?.persistence === "ephemeral") this.#own.pop();
    if (command.trim() === "") return undefined;
    const id = this.#idPrefix + (this.#count++).toString(36);
    const entry = { command, time: Math.floor(Date.now() / 1000), cwd, paths: paths?.length ? paths : undefined, id };
    const own = { entry, persistence };
    this.#own.push(own);
    if (persistence === "disk") this.#write(entry);
    return own;
  }

  #write(record: HistoryRecord): void {
    this.#unsaved.push(record);
    this.save();
  }

  #remove(isUnwanted: (entry: HistoryEntry) => boolean): boolean {
    this.#forget(isUnwanted);
    return this.file?.remove(isUnwanted) ?? true;
  }

  #forget(isUnwanted: (entry: HistoryEntry) => boolean): void {
    this.#commands = undefined;
    for (const { entry } of this.#own) if (isUnwanted(entry)) this.#running.delete(entry.id);
    this.#own = this.#own.filter(({ entry }) => !isUnwanted(entry));
    this.#unsaved = this.#unsaved.filter((record) => !("command" in record && isUnwanted(record)));
  }

  #show(snapshot: HistorySnapshot): void {
    this.#older.close();
    this.#older = snapshot;
    this.#commands = undefined;
    this.#deleted.clear();
  }
}
