// Finds the history entry to suggest, passing over those that would no longer work.
import type { Lookups } from "../../highlight/highlight.ts";
import type { History, HistoryEntry } from "../../store/history.ts";
import { escape } from "../../syntax/escape.ts";
import { outline } from "../../syntax/outline.ts";
import { tokenize } from "../../syntax/tokens.ts";
import { lineEnd } from "../line/motions.ts";
import type { Steps } from "../timing.ts";

/** Checking an entry looks at the disk, so only so many are tried. */
const MOST_CHECKS = 200;

interface Found {
  readonly text: string;
  readonly command: string;
}

/**
 * The newest entry, or line of one, that continues `typed`. One of the `preferred` commands wins, and after that one in
 * the same case. `unknown` means that nothing in the history even starts that way.
 */
export function* suggestFromHistory(
  history: History,
  typed: string,
  oneLine: boolean,
  lookups: Lookups,
  preferred: readonly string[],
): Steps<Found | "unknown" | undefined> {
  const folded = typed.toLowerCase();
  const awaited = new Set(preferred.filter((command) => command.startsWith(typed) && command !== typed));
  let sameCase: Found | undefined;
  let otherCase: Found | undefined;
  let checks = 0;
  let isKnown = false;
  for (const entry of history.scan({ text: typed, match: "line-prefix" })) {
    yield;
    if (!entry) continue;
    isKnown = true;
    const isPreferred = awaited.delete(entry.command);
    if (sameCase && !isPreferred) continue;
    if (++checks > MOST_CHECKS) break;
    for (const text of candidatesIn(entry.command, oneLine)) {
      const isSameCase = text.startsWith(typed);
      if (!isSameCase && (otherCase || !text.toLowerCase().startsWith(folded))) continue;
      if (!wouldWork(text, entry, lookups)) continue;
      const found = { text, command: entry.command };
      if (isSameCase && isPreferred || text === typed) return found;
      if (isSameCase) sameCase ??= found;
      else otherCase = found;
    }
    if (sameCase && awaited.size === 0) break;
  }
  return isKnown ? sameCase ?? otherCase : "unknown";
}

/** The whole command, and each later line that starts a command of its own. */
function candidatesIn(command: string, oneLine: boolean): string[] {
  if (!command.includes("\n")) return [command];
  const starts = tokenize(command).filter(({ text }) => text === "\n").map(({ end }) => end);
  const lineAt = (start: number) => command.slice(start, lineEnd(command, start));
  return [oneLine ? lineAt(0) : command, ...starts.map(lineAt)];
}

function wouldWork(text: string, { paths = [] }: HistoryEntry, lookups: Lookups): boolean {
  const items = outline(text.slice(0, 4096));
  const at = items.findIndex(({ part }) => part === "command");
  if (at < 0) return true;
  const [before, command, argument] = [items[at - 1], items[at].token.text, items[at + 1]];
  if (command === "cd" && argument?.part === "argument" && !/^-|[(*{]/.test(argument.token.text)) {
    return lookups.isCdTarget(argument.token.text, false);
  }
  const decoration = before?.part === "decoration" ? before.token.text : undefined;
  return lookups.commandRole(command, decoration) !== "error" &&
    paths.every((path) => lookups.isPath(escape(path, { keepTilde: true }), false));
}
