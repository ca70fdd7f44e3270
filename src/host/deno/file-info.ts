import { kindOfType } from "../file-kind.ts";
import type { FileInfo, FileKind } from "../host.ts";

function nanoseconds(date: Date | null): bigint {
  return BigInt(date?.getTime() ?? 0) * 1_000_000n;
}

export function toFileInfo(info: Deno.FileInfo): FileInfo {
  return {
    kind: info.isDirectory ? "folder" : info.isSymlink ? "link" : kindOfType((info.mode ?? 0) >> 12),
    permissions: (info.mode ?? 0o777) & 0o7777,
    size: info.size,
    user: info.uid ?? 0,
    group: info.gid ?? 0,
    device: info.dev,
    inode: BigInt(info.ino ?? 0),
    modified: nanoseconds(info.mtime),
    accessed: nanoseconds(info.atime),
    changed: nanoseconds(info.ctime),
  };
}

/** For something that is known to exist, and that Deno cannot be asked about. */
export function placeholderInfo(kind: FileKind, permissions: number): FileInfo {
  return {
    kind,
    permissions,
    size: 0,
    user: 0,
    group: 0,
    device: 0,
    inode: 0n,
    modified: 0n,
    accessed: 0n,
    changed: 0n,
  };
}
