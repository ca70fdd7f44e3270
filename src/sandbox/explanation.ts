// Puts what a failed program was refused into a few lines, each with the flag that would grant it.
import { escapeCommas } from "../host/denial.ts";
import { type Message, msg } from "../i18n/message.ts";
import { escape } from "../syntax/escape.ts";
import { dirname, liesWithin } from "../text/paths.ts";
import type { Objection, Refusal } from "./oversight.ts";
import type { ScriptPlace } from "./script-place.ts";

/** This many paths in one folder are shown as the folder. */
const MANY = 3;
const MOST_LINES = 8;

interface Line extends Omit<Refusal, "job"> {
  /** How many paths it stands for. */
  readonly count: number;
}

/** A program chooses its name and its paths, so nothing in them may act on the terminal or hide. */
export function asText(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = character.codePointAt(0)!, isByte = code < 0x80 || code >= 0xdc80 && code <= 0xdcff;
    return isByte ? `\\x${(code & 0xff).toString(16).padStart(2, "0")}` : `\\u{${code.toString(16)}}`;
  });
}

/** As it would be typed. */
export function flagFor({ permission, target }: Pick<Refusal, "permission" | "target">): string {
  const value = escapeCommas(target);
  return target === "" ? `--allow-${permission}` : `--allow-${permission}=${asText(escape(value))}`;
}

/** What was typed at a prompt has no line worth naming. */
export function atPlace({ file, line }: ScriptPlace, isInteractive: boolean, words: Message): Message {
  if (file !== null) return msg("%s (line %d): %s", asText(file), line, words);
  return line > 0 && !isInteractive ? msg("line %d: %s", line, words) : words;
}

function isGroupable({ permission, target, obstacle }: Line): boolean {
  return (permission === "read" || permission === "write") && !obstacle && target.startsWith("/");
}

function foldersAbove(path: string): string[] {
  return path === "/" ? [] : [dirname(path), ...foldersAbove(dirname(path))];
}

/** Merges the lines of a folder that has many, and from the deepest up those of others while there are too many lines. */
function groupPaths(lines: readonly Line[], home: string | undefined): Line[] {
  const isTooWide = (folder: string): boolean => folder.lastIndexOf("/") === 0 || liesWithin(home ?? "", folder);
  const folders = new Set(lines.filter(isGroupable).flatMap(({ target }) => foldersAbove(target)));
  let result = [...lines];
  for (const folder of [...folders].filter((each) => !isTooWide(each)).sort((a, b) => b.length - a.length)) {
    for (const permission of ["read", "write"]) {
      const inside = result.filter((line) =>
        line.permission === permission && isGroupable(line) && liesWithin(line.target, folder)
      );
      const isCrowded = inside.filter(({ target }) => dirname(target) === folder).length >= MANY;
      if (!isCrowded && (inside.length < 2 || result.length <= MOST_LINES)) continue;
      const merged = { ...inside[0], target: folder, count: inside.reduce((sum, { count }) => sum + count, 0) };
      const others = new Set(inside.slice(1));
      result = result.filter((line) => !others.has(line)).map((line) => line === inside[0] ? merged : line);
    }
  }
  return result;
}

export function describeAction(
  { verb, target: raw, count = 1 }: Pick<Line, "verb" | "target"> & { count?: number },
): Message {
  const target = asText(raw);
  if (count > 1 && verb === "read") return msg("reading %d paths in '%s'", count, target);
  if (count > 1) return msg("writing %d paths in '%s'", count, target);
  if (target === "") return msg("using the network");
  if (target === "self") return msg("listening on a port");
  return {
    read: msg("reading '%s'", target),
    write: msg("writing '%s'", target),
    change: msg("changing the mode, owner, times or attributes of '%s'", target),
    run: msg("running '%s'", target),
    connect: msg("connecting to '%s'", target),
    listen: msg("listening on '%s'", target),
    send: msg("sending UDP to '%s'", target),
  }[verb];
}

function describeRemedy(line: Objection): Message {
  switch (line.obstacle) {
    case undefined:
      return msg("grant it with %s", flagFor(line));
    case "udp":
      return msg("grant it with %s", "--allow-net");
    case "deny-read":
    case "deny-write":
      return msg("%s forbids it", `--${line.obstacle}`);
    case "socket":
      return msg("other processes' sockets are always closed");
    case "nested":
      return msg("a sandbox inside this one cannot use that grant");
    case "link":
      return msg("a granted path cannot be made a link");
    case "log":
      return msg("it is the audit log");
    case "late":
      return msg("to be run, it must be in a readable folder that existed at start-up");
  }
}

export function describeRefusal(refusal: Objection): Message {
  return msg("The sandbox does not allow %s; %s", describeAction(refusal), describeRemedy(refusal));
}

/** @param home The user's home folder. */
export function explain(refusals: readonly Refusal[], home: string | undefined): Message[] {
  // A resolver that is refused its socket says less than the connection that follows.
  const namesHost = refusals.some(({ permission, target, obstacle }) => permission === "net" && target && !obstacle);
  const distinct = new Map(refusals.map((each) => [each.permission + each.target, { ...each, count: 1 }]));
  const lines = groupPaths([...distinct.values()].filter(({ target }) => target !== "" || !namesHost), home);
  // What a program tried last is the likeliest cause of its failure.
  const shown = lines.slice(-MOST_LINES).map((line) =>
    msg("  %s: %s; %s", asText(line.program), describeAction(line), describeRemedy(line))
  );
  const hidden = lines.length - shown.length;
  return hidden > 0 ? [...shown, msg("  and %d more, which --audit would list", hidden)] : shown;
}
