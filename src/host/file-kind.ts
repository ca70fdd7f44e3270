import type { FileKind } from "./host.ts";

const KINDS: Readonly<Record<number, FileKind>> = {
  1: "pipe",
  2: "character",
  4: "folder",
  6: "block",
  8: "file",
  10: "link",
  12: "socket",
};

/** The kind that the top four bits of a mode stand for. A folder entry's type has the same values. */
export function kindOfType(type: number): FileKind {
  return KINDS[type] ?? "file";
}
