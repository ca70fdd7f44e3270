// A variable's list or map. Changes at either end of a list, and to one key of a map, take constant time.

/** A list, or a map in the order of insertion. */
export type Contents = string[] | Map<string, string>;

const NOT_LISTED = -1;

export class Variable {
  /** A list's items, from `start` on. For a map, its values as they were last listed. */
  private items: string[];
  /** Unused places before the first item, or `NOT_LISTED` for a map that has changed since it was listed. */
  private start = 0;
  private entries: Map<string, string> | undefined = undefined;
  /** Another variable has the same array or map, which must be copied before it is changed. */
  private isShared = false;

  /**
   * @param contents Becomes the variable's own.
   * @param isPath Split on colons when set, and joined by them when quoted or exported.
   */
  constructor(contents: Contents, public exported = false, public isPath = false) {
    if (Array.isArray(contents)) this.items = contents;
    else [this.items, this.start, this.entries] = [[], NOT_LISTED, contents];
  }

  /** The items, or a map's values; valid until the next change. It may take a pass, unlike `length` and `at`. */
  get values(): readonly string[] {
    if (this.start !== 0) {
      this.items = this.entries ? [...this.entries.values()] : this.items.slice(this.start);
      this.start = 0;
    }
    return this.items;
  }

  /** Undefined for a list. */
  get map(): ReadonlyMap<string, string> | undefined {
    return this.entries;
  }

  get length(): number {
    return this.entries ? this.entries.size : this.items.length - this.start;
  }

  /** A list's item, counted from 0. */
  at(index: number): string | undefined {
    return index < 0 ? undefined : this.items[this.start + index];
  }

  copyContents(): Contents {
    return this.entries ? new Map(this.entries) : this.items.slice(this.start);
  }

  /** A variable that starts equal and changes by itself, at a cost that does not grow with the contents. */
  copy(): Variable {
    return new Variable([]).become(this);
  }

  /** As `copy`, into this variable. */
  become(other: Variable): this {
    this.items = other.items;
    this.start = other.start;
    this.entries = other.entries;
    this.exported = other.exported;
    this.isPath = other.isPath;
    this.isShared = other.isShared = true;
    return this;
  }

  assign(contents: Contents): void {
    const isList = Array.isArray(contents);
    this.items = isList ? contents : [];
    this.start = isList ? 0 : NOT_LISTED;
    this.entries = isList ? undefined : contents;
    this.isShared = false;
  }

  append(values: readonly string[]): void {
    this.unshare();
    for (let index = 0; index < values.length; index++) this.items.push(values[index]);
  }

  prepend(values: readonly string[]): void {
    this.unshare();
    if (this.start < values.length) {
      // Room for as many again, so that the copying averages out.
      const room = values.length + this.length;
      this.items = Array.from({ length: room }, () => "").concat(this.items.slice(this.start));
      this.start = room;
    }
    for (let index = values.length - 1; index >= 0; index--) this.items[--this.start] = values[index];
  }

  /** Counts from 0, and fills a gap with empty items. */
  setItem(index: number, value: string): void {
    this.unshare();
    while (this.length <= index) this.items.push("");
    this.items[this.start + index] = value;
  }

  /** Takes positions in the list, from 0, ascending and each once. Closes the gaps from the nearer end. */
  eraseItems(indices: readonly number[]): void {
    if (indices.length === 0) return;
    this.unshare();
    const { items, start } = this;
    const first = start + indices[0], last = start + indices[indices.length - 1];
    if (last - start < items.length - first) {
      let to = last, next = indices.length - 1;
      for (let from = last; from >= start; from--) {
        if (next >= 0 && from === start + indices[next]) next--;
        else items[to--] = items[from];
      }
      items.fill("", start, this.start = to + 1);
    } else {
      let to = first, next = 0;
      for (let from = first; from < items.length; from++) {
        if (next < indices.length && from === start + indices[next]) next++;
        else items[to++] = items[from];
      }
      items.length = to;
    }
    if (this.start > 3 * this.length + 16) this.assign(this.copyContents());
  }

  /** Sets a key of a map, or erases it with undefined. */
  setKey(key: string, value: string | undefined): void {
    this.unshare();
    if (value === undefined) this.entries!.delete(key);
    else this.entries!.set(key, value);
    this.start = NOT_LISTED;
  }

  private unshare(): void {
    if (this.isShared) this.assign(this.copyContents());
  }
}
