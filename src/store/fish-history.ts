// fish's history files, and bash's, which fish also takes over.
import type { HistoryEntry } from "./history-format.ts";

const unescape = (text: string) => text.replace(/\\([\\n])/g, (_, letter) => letter === "n" ? "\n" : "\\");
const escape = (text: string) => text.replace(/[\\\n]/g, (character) => character === "\n" ? "\\n" : "\\\\");

/** Oldest first. Lines that make no sense are passed over. */
export function parseFishHistory(text: string): HistoryEntry[] {
  const entries: { command: string; time: number; paths?: string[] }[] = [];
  let entry: typeof entries[number] | undefined;
  for (const line of text.split(/[\n\0]+/)) {
    if (line.startsWith("- cmd:")) {
      entries.push(entry = { command: unescape(line.slice(6).replace(/^ /, "")), time: 0 });
    } else if (!entry) continue;
    else if (/^ +when: *\d+\s*$/.test(line)) entry.time = Number(line.slice(line.indexOf(":") + 1));
    else if (/^ +paths:/.test(line)) entry.paths = [];
    else if (/^ +- /.test(line)) entry.paths?.push(unescape(line.trimStart().slice(2)));
  }
  return entries.filter(({ command }) => command !== "");
}

export function formatFishEntry({ command, time, paths }: HistoryEntry): string {
  const pathLines = paths?.length ? `  paths:\n${paths.map((path) => `    - ${escape(path)}\n`).join("")}` : "";
  return `- cmd: ${escape(command)}\n  when: ${Math.floor(time)}\n${pathLines}`;
}

/** Leaves out lines with syntax that is bash's alone. */
export function parseBashHistory(text: string): HistoryEntry[] {
  const entries: HistoryEntry[] = [];
  let time = 0;
  for (const line of text.split("\n")) {
    const command = line.trim();
    if (/^#\d+$/.test(command)) time = Number(command.slice(1));
    else if (!/^$|^#|^\w+=\S*$|[`\0]|\$\{|\[\[|\(\(|<[<(]|; *(do|then)\b|\\$/.test(command)) {
      entries.push({ command, time });
    }
  }
  return entries;
}
