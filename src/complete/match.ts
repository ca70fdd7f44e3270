import type { Match } from "./types.ts";

export const EXACT: Match = { kind: "exact", letterCase: "same" };
export const PREFIX: Match = { kind: "prefix", letterCase: "same" };

/** Compares candidates with one piece of typed text. Unless `fuzzy`, they must start with it, in some case. */
export function matcher(typed: string, fuzzy: boolean): (candidate: string) => Match | undefined {
  const lowered = typed.toLowerCase();
  const letterCase = lowered === typed ? "smart" : "ignored";
  return (candidate) => {
    if (candidate.length < typed.length) return undefined;
    if (candidate.startsWith(typed)) return candidate.length === typed.length ? EXACT : PREFIX;
    const folded = candidate.toLowerCase();
    if (folded.startsWith(lowered)) return { kind: folded === lowered ? "exact" : "prefix", letterCase };
    if (!fuzzy) return undefined;
    if (candidate.includes(typed)) return { kind: "substring", letterCase: "same" };
    if (folded.includes(lowered)) return { kind: "substring", letterCase };
    return isSubsequence(typed, candidate) ? { kind: "subsequence", letterCase: "same" } : undefined;
  };
}

function isSubsequence(letters: string, text: string): boolean {
  let from = 0;
  for (const letter of letters) {
    const at = text.indexOf(letter, from);
    if (at < 0) return false;
    from = at + letter.length;
  }
  return true;
}

const KIND_RANKS = { exact: 0, prefix: 0, substring: 2, subsequence: 4 };

/** Lower is better, and only the best rank is offered. Lower-case typing ranks the same in either case. */
export function rank(match: Match): number {
  return KIND_RANKS[match.kind] + (match.letterCase === "ignored" ? 1 : 0);
}

export function startsCandidate(match: Match): boolean {
  return match.kind === "exact" || match.kind === "prefix";
}

/** Whether the candidate is what was typed with more after it. */
export function extendsTyped(match: Match): boolean {
  return startsCandidate(match) && match.letterCase === "same";
}
