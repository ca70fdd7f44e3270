// Matching names against typed text that may hold marked wildcards.
import { ANY_ONE, ANY_RUN, type Matcher, piecesMatcher } from "../text/glob.ts";
import { ANY_MARK, MARKS } from "./expansion.ts";
import { extendsTyped, matcher, PREFIX } from "./match.ts";
import type { Match } from "./types.ts";

export interface NameMatch {
  readonly match: Match;
  /** What to add to the typed text; undefined if it must be replaced by the name. */
  readonly rest: string | undefined;
}

export function wildcardMatcher(pattern: string): Matcher {
  const pieces = pattern.split(new RegExp(`(${ANY_MARK.source})`));
  return piecesMatcher(pieces.map((piece) => piece === MARKS["?"] ? ANY_ONE : ANY_MARK.test(piece) ? ANY_RUN : piece));
}

export function nameMatcher(typed: string, fuzzy: boolean): (name: string) => NameMatch | undefined {
  if (!ANY_MARK.test(typed)) {
    const compare = matcher(typed, fuzzy);
    return (name) => {
      const match = compare(name);
      return match && { match, rest: extendsTyped(match) ? name.slice(typed.length) : undefined };
    };
  }
  // The name is completed from the first place where all that was typed has matched.
  const matches = wildcardMatcher(typed);
  const begins = wildcardMatcher(typed + MARKS["*"]);
  return (name) => {
    if (!begins(name)) return undefined;
    let end = typed.endsWith(MARKS["*"]) ? name.length : 0;
    while (end < name.length && !matches(name.slice(0, end))) end++;
    return { match: PREFIX, rest: name.slice(end) };
  };
}
