// What the Tab key does with the completions that were found.
import { escape } from "../syntax/escape.ts";
import { applyCompletion } from "./apply.ts";
import { startsCandidate } from "./match.ts";
import { placeAt } from "./place.ts";
import type { Completion, Line } from "./types.ts";

export interface Choice {
  /** To be applied to the plan's line. */
  readonly completion: Completion;
  /** Free of control characters. */
  readonly label: string;
  /** The label follows the plan's prefix. */
  readonly prefixed: boolean;
}

export interface TabPlan {
  readonly line: Line;
  /** For the pager; none if there was nothing to choose from. */
  readonly choices: readonly Choice[];
  /** What the choices share, shortened for display. */
  readonly prefix: string;
}

const LONGEST_PREFIX = 9;

/** Inserts the only completion, or as much as they all share. */
export function planTab(line: Line, completions: readonly Completion[]): TabPlan {
  const typed = placeAt(line).word.text;
  // Replacing a word that expands would lose the expansion.
  const expands = /[$*?(){}]/.test(typed.replace(/\\./g, ""));
  const usable = completions.filter(({ replacesToken, isSource }) => !replacesToken || isSource || !expands);
  if (usable.length < 2) return { line: usable[0] ? applyCompletion(line, usable[0]) : line, choices: [], prefix: "" };

  // Those that continue the word as it was typed decide what is inserted; the others are only listed.
  const replacing = usable.every((completion) => completion.replacesToken);
  const leading = usable.filter((completion) => completion.replacesToken === replacing);
  const continueWord = leading.every((completion) => startsCandidate(completion.match));
  let shared = continueWord ? commonPrefix(leading.map((completion) => completion.text)) : "";
  if (replacing && shared.length <= typed.length) shared = "";

  const choices = usable.map((completion): Choice => {
    const prefixed = completion.replacesToken ? replacing && shared !== "" : true;
    const rest = prefixed ? completion.text.slice(shared.length) : completion.text;
    const label = printable(rest) + (completion.namesFolder && leading.length === 1 ? "/" : "");
    return { completion: completion.replacesToken ? completion : { ...completion, text: rest }, label, prefixed };
  });
  const partial = { ...leading[0], text: shared, noSpace: true, namesFolder: false };
  return {
    line: shared === "" ? line : applyCompletion(line, partial),
    choices,
    prefix: shorten(printable(replacing ? shared : typed + shared)),
  };
}

function commonPrefix(texts: readonly string[]): string {
  const [first] = texts;
  let length = first.length;
  for (const text of texts) {
    let at = 0;
    while (at < length && text.charCodeAt(at) === first.charCodeAt(at)) at++;
    length = at;
  }
  return first.slice(0, first.codePointAt(length - 1)! > 0xffff ? length - 1 : length);
}

function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}]/gu, (char) => {
    const escaped = escape(char);
    return escaped === char ? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}` : escaped;
  });
}

function shorten(prefix: string): string {
  const letters = [...prefix];
  if (letters.length <= LONGEST_PREFIX) return prefix;
  const slash = prefix.lastIndexOf("/");
  return "…" + (slash >= 0 ? prefix.slice(slash) : letters.slice(-LONGEST_PREFIX).join(""));
}
