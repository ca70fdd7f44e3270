// Keeps what was learned from a program or a page, in memory and on disk, until that file changes.
import { HostError } from "../../host/host.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { SHOAL_VERSION } from "../../interp/state/version.ts";
import { readRegular } from "../../store/regular-file.ts";
import { writeNewFile } from "../../store/safe-file.ts";
import { decode, encode } from "../../text/bytes.ts";
import { basename } from "../../text/paths.ts";

export interface Learned<T> {
  /** Must survive JSON. */
  readonly value: T;
  /** In milliseconds, for what may change while its file does not. */
  readonly lifetime?: number;
}

interface Entry {
  readonly stamp: string;
  readonly expires?: number;
  readonly value: unknown;
}

const FOLDER = "learned_completions.v1";

export class DiscoveryCache {
  private readonly entries = new Map<string, Entry>();

  /** `question` tells apart what is learned from one file. If `learn` gives nothing, nothing is kept. */
  async get<T>(
    task: Task,
    path: string,
    question: string,
    learn: () => Promise<Learned<T> | undefined>,
  ): Promise<T | undefined> {
    const info = task.files.stat(path);
    if (!info) return undefined;
    const key = `${path}\n${question}`;
    const stamp = [SHOAL_VERSION, key, info.inode, info.size, info.modified, info.changed].join("\n");
    const isCurrent = (entry?: Entry): entry is Entry =>
      entry?.stamp === stamp && Date.now() < (entry.expires ?? Infinity);
    let entry = this.entries.get(key);
    if (isCurrent(entry)) return entry.value as T;

    const folder = task.text("__fish_cache_dir");
    const file = folder && `${folder}/${FOLDER}/${basename(path).slice(0, 40)}-${checksum(key)}`;
    entry = file ? load(task, file) : undefined;
    if (!isCurrent(entry)) {
      const learned = await learn();
      if (!learned || task.interrupt.signal) return undefined;
      entry = { stamp, expires: learned.lifetime && Date.now() + learned.lifetime, value: learned.value };
      // The names of these files tell which commands were typed.
      const isPrivate = task.shell.options.isInteractive && task.text("fish_private_mode");
      if (file && !isPrivate) save(task, file, entry);
    }
    this.entries.set(key, entry);
    return entry.value as T;
  }
}

export function cacheOf({ shell }: Task): DiscoveryCache {
  return shell.parts.discoveryCache ??= new DiscoveryCache();
}

/** A file holds a checksum, a newline and JSON. */
function load({ files }: Task, file: string): Entry | undefined {
  try {
    const [sum, json = ""] = decode(readRegular(files, file)).split("\n");
    return sum === checksum(json) ? JSON.parse(json) : undefined;
  } catch (error) {
    if (error instanceof HostError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function save({ files }: Task, file: string, entry: Entry): void {
  const json = JSON.stringify(entry);
  try {
    writeNewFile(files, file, encode(`${checksum(json)}\n${json}`));
  } catch (error) {
    // With nowhere to write, each shell learns for itself.
    if (!(error instanceof HostError)) throw error;
  }
}

/** FNV-1a. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16);
}
