// How changes are shown. Names and contents are the script's, so nothing in them may act on the terminal.
import { type Message, msg } from "../../i18n/message.ts";
import { asText } from "../explanation.ts";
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

export function paint({ hasColor }: Display, role: keyof typeof COLORS, text: string): string {
  return hasColor ? `\x1b[${COLORS[role]}m${text}\x1b[m` : text;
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
