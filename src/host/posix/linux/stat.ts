// statx(2), whose record is the same on every processor.
import { kindOfType } from "../../file-kind.ts";
import type { FileInfo, FileKind } from "../../host.ts";
import { briefCString, libc } from "../libc.ts";

export const AT_SYMLINK_NOFOLLOW = 0x100, AT_EMPTY_PATH = 0x1000;
const AT_NO_AUTOMOUNT = 0x800, BASIC_STATS = 0x7ff;

const record = new Uint32Array(64);

function fill(folder: number, path: string, flags: number): boolean {
  return libc.statx(folder, briefCString(path), flags | AT_NO_AUTOMOUNT, BASIC_STATS, record) === 0;
}

function timeAt(word: number): bigint {
  return BigInt((record[word + 1] | 0) * 2 ** 32 + record[word]) * 1_000_000_000n + BigInt(record[word + 2]);
}

/** Undefined on failure, with errno saying why. */
export function kindAt(folder: number, path: string, flags: number): FileKind | undefined {
  return fill(folder, path, flags) ? kindOfType(record[7] >> 12 & 15) : undefined;
}

/** Undefined on failure, with errno saying why. */
export function statAt(folder: number, path: string, flags: number): FileInfo | undefined {
  if (!fill(folder, path, flags)) return undefined;
  const major = record[34], minor = record[35];
  return {
    kind: kindOfType(record[7] >> 12 & 15),
    permissions: record[7] & 0o7777,
    size: record[11] * 2 ** 32 + record[10],
    user: record[5],
    group: record[6],
    device: (minor & 0xff) + major * 0x100 + (minor >>> 8) * 0x100000,
    inode: record[9] ? BigInt(record[9]) << 32n | BigInt(record[8]) : BigInt(record[8]),
    accessed: timeAt(16),
    changed: timeAt(24),
    modified: timeAt(28),
  };
}
