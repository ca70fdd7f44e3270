/** A pattern's pieces: text that stands for itself, any run of characters, or any one character. */
export type GlobPiece = string | typeof ANY_RUN | typeof ANY_ONE;
export const ANY_RUN = 0;
export const ANY_ONE = 1;

export type Matcher = (text: string) => boolean;

/** Matches whole strings as `case` and `string match` do; a backslash makes `*`, `?` and itself plain. */
export function globMatcher(pattern: string, questionMarkIsWildcard = false): Matcher {
  const pieces: GlobPiece[] = [];
  for (const piece of pattern.split(/(\\[*?\\]|[*?])/)) {
    if (piece === "*") pieces.push(ANY_RUN);
    else if (piece === "?" && questionMarkIsWildcard) pieces.push(ANY_ONE);
    else if (piece === "\\*" || piece === "\\\\" || piece === "\\?" && questionMarkIsWildcard) pieces.push(piece[1]);
    else pieces.push(piece);
  }
  return piecesMatcher(pieces);
}

export function piecesMatcher(given: readonly GlobPiece[]): Matcher {
  const pieces: GlobPiece[] = [];
  for (const piece of given) {
    const last = pieces.at(-1);
    if (typeof piece === "string" && typeof last === "string") pieces[pieces.length - 1] = last + piece;
    else if (piece !== "" && (piece !== ANY_RUN || last !== ANY_RUN)) pieces.push(piece);
  }
  const [first = "", second] = pieces;
  if (pieces.length <= 1 && typeof first === "string") return (text) => text === first;
  if (pieces.length === 2 && first === ANY_RUN && typeof second === "string") return (text) => text.endsWith(second);
  if (pieces.length === 2 && second === ANY_RUN && typeof first === "string") return (text) => text.startsWith(first);
  return (text) => matches(pieces, text);
}

// Only the last run is ever retried, so no pattern takes exponential time.
function matches(pieces: readonly GlobPiece[], text: string): boolean {
  let index = 0, at = 0, retryIndex = -1, retryAt = 0;
  while (index < pieces.length || at < text.length) {
    const piece = pieces[index];
    if (piece === ANY_RUN) {
      if (++index === pieces.length) return true;
      const next = pieces[index];
      if (typeof next === "string" && (at = text.indexOf(next, at)) < 0) return false;
      retryIndex = index - 1;
      retryAt = at;
    } else if (piece === ANY_ONE && at < text.length) {
      at += text.codePointAt(at)! > 0xffff ? 2 : 1;
      index++;
    } else if (typeof piece === "string" && text.startsWith(piece, at)) {
      at += piece.length;
      index++;
    } else if (retryIndex >= 0 && retryAt < text.length) {
      index = retryIndex;
      at = retryAt + (text.codePointAt(retryAt)! > 0xffff ? 2 : 1);
    } else return false;
  }
  return true;
}
