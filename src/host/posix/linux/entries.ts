// Reads folders with getdents64(2).
import { decode } from "../../../text/bytes.ts";
import { kindOfType } from "../../file-kind.ts";
import type { FolderEntry } from "../../host.ts";
import { checked, libc } from "../libc.ts";
import { AT_SYMLINK_NOFOLLOW, kindAt } from "./stat.ts";

/** Where the fields of a linux_dirent64 lie. */
const ENTRY_LENGTH = 16, ENTRY_TYPE = 18, ENTRY_NAME = 19;

const entryBuffer = new Uint8Array(32768);

/** Reads the entries of an open folder. */
export function readEntries(fd: number): FolderEntry[] {
  const entries: FolderEntry[] = [];
  for (let end; (end = checked(libc.getdents64(fd, entryBuffer, entryBuffer.length))) > 0;) {
    for (let at = 0; at < end; at += entryBuffer[at + ENTRY_LENGTH] | entryBuffer[at + ENTRY_LENGTH + 1] << 8) {
      const name = nameAt(at + ENTRY_NAME);
      if (name === "." || name === "..") continue;
      const type = entryBuffer[at + ENTRY_TYPE];
      entries.push({ name, kind: type ? kindOfType(type) : kindAt(fd, name, AT_SYMLINK_NOFOLLOW) ?? "file" });
    }
  }
  return entries;
}

function nameAt(start: number): string {
  const codes: number[] = [];
  for (let at = start; entryBuffer[at] !== 0; at++) {
    if (entryBuffer[at] >= 0x80) return decode(entryBuffer.subarray(start, entryBuffer.indexOf(0, at)));
    codes.push(entryBuffer[at]);
  }
  return String.fromCharCode.apply(undefined, codes);
}
