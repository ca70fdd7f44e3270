// One history file on disk. Nothing here throws: a failure is told once, and the shell works on without the file.
import { type Message, msg } from "../i18n/message.ts";
import { decode, decodeSavedText, encode } from "../text/bytes.ts";
import { parseBashHistory, parseFishHistory } from "./fish-history.ts";
import { formatRecord, type HistoryEntry, type HistoryRecord, splitLines } from "./history-format.ts";
import { HistorySnapshot } from "./history-snapshot.ts";
import { HistoryTrash, markUnwanted } from "./history-trash.ts";
import { historyPath, type StorePlaces } from "./places.ts";
import { isDiscarded, isMissing, openRegular, readRegular, reasonOf } from "./regular-file.ts";
import { appendLines, createFile, replaceFile } from "./safe-file.ts";

export class HistoryFile {
  readonly path: string;
  #hasWarned = false;
  #failure: Message | undefined;
  #trash = new HistoryTrash();

  /** @param bashHistory Taken over if neither Shoal nor fish has a history yet. */
  constructor(
    private readonly places: StorePlaces,
    private readonly name: string,
    private readonly bashHistory?: string,
  ) {
    this.path = historyPath(places, name);
  }

  /** With `readOnly`, fish's history is shown without being imported. */
  snapshot(readOnly = false): HistorySnapshot {
    const { files } = this.places;
    try {
      if (isDiscarded(files, this.path)) return HistorySnapshot.of(new Uint8Array());
      if (!files.stat(this.path) && isMissing(files.whyMissing(this.path))) {
        const imported = this.#imported();
        if (readOnly || imported.length === 0 || !this.#write(() => {}, () => imported)) {
          return HistorySnapshot.of(imported);
        }
      }
      const file = openRegular(files, this.path, "read");
      // A UTF-16 mark or a JSON array: some tool has saved the file anew.
      if ([0xff, 0xfe, 0x5b].includes(file.readAt(0, 1)[0])) {
        this.#warnOnce(msg("Cannot read the history in '%s': %s", this.path, msg("it is not JSON lines in UTF-8")));
      }
      return new HistorySnapshot(file, file.stat().size);
    } catch (error) {
      this.#warnOnce(msg("Cannot read the history in '%s': %s", this.path, reasonOf(error)));
      return HistorySnapshot.of(new Uint8Array());
    }
  }

  /** Whether the records were written. */
  append(records: readonly HistoryRecord[]): boolean {
    return this.#write(() => appendLines(this.places.files, this.path, encode(records.map(formatRecord).join(""))));
  }

  /** Takes entries and their results out of the file. Every other line stays as it is, known to us or not. */
  remove(isUnwanted: (entry: HistoryEntry) => boolean): boolean {
    return this.#changeLines((lines) => {
      const marks = markUnwanted(lines, isUnwanted);
      return lines.filter((_, at) => !marks[at]);
    });
  }

  /** Takes a command out so that it can be put back, or puts it back. Gives the reason if that failed. */
  moveCommand(direction: "take" | "putBack", command: string): Message | undefined {
    let trash = this.#trash;
    const isDone = this.#changeLines((lines) => {
      [lines, trash] = this.#trash[direction](lines, command);
      return lines;
    });
    if (isDone) this.#trash = trash;
    return isDone ? undefined : this.#failure;
  }

  /** `change` adds lines or removes them. */
  #changeLines(change: (lines: string[]) => string[]): boolean {
    return this.#replace((old) => {
      const before = splitLines(decode(old)).filter(Boolean), after = change(before);
      return after.length === before.length ? undefined : encode(after.map((line) => `${line}\n`).join(""));
    });
  }

  /** The empty file stays, so that nothing is imported again. */
  clear(): boolean {
    return this.#replace(() => new Uint8Array());
  }

  #replace(change: (old: Uint8Array) => Uint8Array | undefined): boolean {
    // Somebody who wants a secret gone must hear of every failure.
    this.#hasWarned = false;
    return this.#write(() => replaceFile(this.places.files, this.path, change));
  }

  #write(change: () => void, firstContent = () => this.#imported()): boolean {
    try {
      if (isDiscarded(this.places.files, this.path)) return true;
      createFile(this.places.files, this.path, firstContent);
      change();
      return true;
    } catch (error) {
      this.#failure = msg("Cannot save the history in '%s': %s", this.path, reasonOf(error));
      this.#warnOnce(this.#failure);
      return false;
    }
  }

  #imported(): Uint8Array {
    const { files, dataHome, configHome } = this.places;
    const sources = [
      { path: `${dataHome}/fish/${this.name}_history`, parse: parseFishHistory },
      { path: `${configHome}/fish/${this.name}_history`, parse: parseFishHistory },
      { path: this.bashHistory, parse: parseBashHistory },
    ];
    for (const { path, parse } of sources) {
      if (path === undefined || files.stat(path)?.kind !== "file") continue;
      try {
        return encode(parse(decodeSavedText(readRegular(files, path))).map(formatRecord).join(""));
      } catch (error) {
        this.#warnOnce(msg("Cannot read the history in '%s': %s", path, reasonOf(error)));
      }
    }
    return new Uint8Array();
  }

  #warnOnce(message: Message): void {
    if (!this.#hasWarned) this.places.warn(message);
    this.#hasWarned = true;
  }
}
