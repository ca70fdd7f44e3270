// What one wildcard asks of the file system. A search that would see the same listings as the last has its result.
import { type FileInfo, type Folder, type FolderEntry, HostError } from "../host/host.ts";

const MOST_PATTERNS = 16, MOST_FOLDERS = 2000, MOST_ENTRIES = 50_000;
const UNREADABLE: readonly FolderEntry[] = [];

type Listings = Map<string, readonly FolderEntry[]>;

const results = new WeakMap<Folder, Map<string, { readonly listings: Listings; readonly paths: readonly string[] }>>();

export class Search {
  /** By prefix. Undefined once the result rests on too many, or on anything but listings. */
  private listings: Listings | undefined = new Map();
  private entryCount = 0;

  constructor(private readonly files: Folder, private readonly pattern: string) {}

  /** A host gives the very same listing again only if the folder has not changed. */
  recall(): readonly string[] | undefined {
    const last = results.get(this.files)?.get(this.pattern);
    if (!last) return;
    for (const [prefix, entries] of last.listings) {
      const current = this.read(prefix);
      if (current !== entries) return void this.note(prefix, current);
    }
    return last.paths;
  }

  remember(paths: readonly string[]): readonly string[] {
    const byPattern = results.get(this.files) ?? new Map();
    if (byPattern.size === MOST_PATTERNS) byPattern.clear();
    if (this.listings) results.set(this.files, byPattern.set(this.pattern, { listings: this.listings, paths }));
    else byPattern.delete(this.pattern);
    return paths;
  }

  /** @param prefix Empty, or ending in a slash. */
  list(prefix: string): readonly FolderEntry[] {
    return this.listings?.get(prefix) ?? this.note(prefix, this.read(prefix));
  }

  private read(prefix: string): readonly FolderEntry[] {
    try {
      return this.files.list(prefix || ".");
    } catch (error) {
      if (error instanceof HostError) return UNREADABLE;
      throw error;
    }
  }

  private note(prefix: string, entries: readonly FolderEntry[]): readonly FolderEntry[] {
    this.entryCount += entries.length;
    if (this.entryCount > MOST_ENTRIES || this.listings?.size === MOST_FOLDERS) this.listings = undefined;
    this.listings?.set(prefix, entries);
    return entries;
  }

  stat(path: string): FileInfo | undefined {
    this.listings = undefined;
    return this.files.stat(path);
  }

  lstat(path: string): FileInfo | undefined {
    this.listings = undefined;
    return this.files.lstat(path);
  }
}
