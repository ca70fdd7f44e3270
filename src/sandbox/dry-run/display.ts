// How changes are shown. Names and contents are the script's, so nothing in them may act on the terminal.
import { type Message, msg } from "../../i18n/message.ts";
import { rawByteOf } from "../../text/bytes.ts";
import { liesWithin } from "../real-paths.ts";
import type { Change } from "./changes.ts";

/** Where messages about a dry run go. */
export interface Display {
  readonly hasColor: boolean;
  /** Paths beneath this are shown without it. */
  readonly folder: string;
  translate(message: Message): string;
  print(line: string): void;
}

const COLORS = { added: 32, changed: 33, touched: 33, removed: 31, place: 36, heading: 1 };
/** Controls, marks that reorder or hide text, and bytes that are not UTF-8. */
const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

export function paint({ hasColor }: Display, role: keyof typeof COLORS, text: string): string {
  return hasColor ? `\x1b[${COLORS[role]}m${text}\x1b[m` : text;
}

/** The text with what is unsafe written as fish's escapes. */
export function asText(text: string, kept = ""): string {
  return text.replace(UNSAFE, (character) => {
    const code = character.codePointAt(0)!, byte = code < 0x80 ? code : rawByteOf(code);
    const hex = (value: number, digits: number) => value.toString(16).padStart(digits, "0");
    if (kept.includes(character)) return character;
    if (byte !== undefined) return { "\n": "\\n", "\r": "\\r", "\t": "\\t" }[character] ?? `\\x${hex(byte, 2)}`;
    return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
  });
}

export function nameOf({ folder }: Display, { path, type }: Change): string {
  const short = folder !== "/" && liesWithin(path, folder) ? path.slice(folder.length + 1) || "." : path;
  return asText(short.replaceAll("\\", "\\\\")) + (type === "folder" ? "/" : "");
}

/** The first word stays English, for programs to match on. */
export function lineFor(display: Display, change: Change): string {
  return `${paint(display, change.kind, change.kind)} ${nameOf(display, change)}`;
}

export function printChanges(display: Display, changes: readonly Change[]): void {
  if (changes.length === 0) display.print(display.translate(msg("The dry run changed no files.")));
  for (const change of changes) display.print(lineFor(display, change));
}
