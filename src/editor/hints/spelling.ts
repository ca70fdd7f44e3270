// Finds the command that an unknown name was probably meant to be.
import { HostError } from "../../host/host.ts";
import { findProgram, isProgram } from "../../interp/runtime/programs.ts";
import type { Task } from "../../interp/runtime/task.ts";
import type { History } from "../../store/history.ts";
import { asKeyword } from "../../syntax/keywords.ts";

const LONGEST_NAME = 64;
/** Nearly every name this short is one letter away from some program. */
const SHORT_NAME = 3;
/** From this length on, a name may have two slips. */
const LONG_NAME = 7;
const RECENT_COMMANDS = 1000;

export function intendedCommand(task: Task, name: string, history: History): string | undefined {
  if (name.length < 2 || name.length > LONGEST_NAME || name.includes("/")) return undefined;
  if (isProgram(task.files, `./${name}`)) return `./${name}`;
  const mostSlips = name.length >= LONG_NAME ? 2 : 1;
  const { functions, builtins } = task.shell;
  const internal = new Set([...functions.names(task), ...builtins.publicNames]);
  const uses = usesIn(history);
  const ranked = [...new Set([...internal, ...programNames(task)])].flatMap((other) => {
    if (Math.abs(other.length - name.length) > mostSlips || other.startsWith("_") || asKeyword(other)) return [];
    const slips = editDistance(name.toLowerCase(), other.toLowerCase());
    if (slips > mostSlips) return [];
    const hasSameLetters = lettersOf(name) === lettersOf(other), used = uses.get(other) ?? 0;
    if (name.length <= SHORT_NAME && !hasSameLetters && (!used || other.length < SHORT_NAME)) return [];
    return internal.has(other) || findProgram(task, other) ? [{ other, slips, used, hasSameLetters }] : [];
  });
  return ranked.sort((a, b) =>
    a.slips - b.slips || Number(b.hasSameLetters) - Number(a.hasSameLetters) || b.used - a.used ||
    (a.other < b.other ? -1 : 1)
  )[0]?.other;
}

function lettersOf(name: string): string {
  return [...new Set(name.toLowerCase())].sort().join("");
}

/** How many recent command lines start with each word. */
function usesIn(history: History): Map<string, number> {
  const uses = new Map<string, number>();
  for (const entry of history.scan({}).take(RECENT_COMMANDS)) {
    if (!entry) continue;
    const [word] = entry.command.split(/\s/, 1);
    uses.set(word, (uses.get(word) ?? 0) + 1);
  }
  return uses;
}

function programNames(task: Task): string[] {
  return (task.values("PATH") ?? []).flatMap((folder) => {
    try {
      return task.files.list(folder).map(({ name }) => name);
    } catch (error) {
      if (error instanceof HostError) return [];
      throw error;
    }
  });
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one text into the other. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= from.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= to.length; j++) {
      row[j] = Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, rows[i - 1][j - 1] + Number(from[i - 1] !== to[j - 1]));
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      if (isSwap) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[from.length][to.length];
}
