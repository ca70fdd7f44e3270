// Vi's text objects: what `iw`, `a(` and `i"` stand for.
import type { Line, Range } from "../line/buffer.ts";
import { aroundWord, bigWords, innerWord, lineEnd, lineStart, smallWords } from "../line/motions.ts";

const BRACKETS = ["()b", "[]", "{}B", "<>"];

/** Any character that names no word or bracket counts as a quote, so `i/` is one part of a path. */
export function textObject(line: Line, key: string, isAround: boolean, count: number): Range | undefined {
  if (key === "w" || key === "W") return words(line, key === "w" ? smallWords : bigWords, isAround, count);
  const pair = BRACKETS.find((pair) => pair.includes(key));
  const outer = pair ? bracketed(line, pair[0], pair[1], count) : quoted(line, key);
  const size = pair ? 1 : key.length;
  return outer && !isAround ? { start: outer.start + size, end: outer.end - size } : outer;
}

function words({ text, cursor }: Line, style: typeof smallWords, isAround: boolean, count: number): Range {
  const one = isAround ? aroundWord : innerWord;
  let { start, end } = one(style, text, cursor);
  for (let next; --count > 0 && (next = one(style, text, end).end) > end;) end = next;
  return { start, end };
}

/** The `count`th pair around the cursor, or else the next pair. */
function bracketed({ text, cursor }: Line, open: string, close: string, count: number): Range | undefined {
  const opened: number[] = [];
  let next: Range | undefined;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === open) opened.push(at);
    else if (text[at] === close && opened.length > 0) {
      const pair = { start: opened.pop()!, end: at + 1 };
      if (pair.start <= cursor && cursor <= at && --count === 0) return pair;
      if (pair.start > cursor && pair.start < (next?.start ?? Infinity)) next = pair;
    }
  }
  return count === 1 ? next : undefined;
}

function quoted({ text, cursor }: Line, quote: string): Range | undefined {
  const marks: number[] = [];
  for (let at = lineStart(text, cursor), end = lineEnd(text, cursor); at < end; at++) {
    if (text.startsWith(quote, at)) marks.push(at);
    else if (text[at] === "\\") at++;
  }
  // On a mark, counting from the line's start tells whether it opens or closes.
  const under = marks.indexOf(cursor);
  const first = under >= 0 ? under - under % 2 : Math.max(0, marks.findLastIndex((mark) => mark < cursor));
  return first + 1 < marks.length ? { start: marks[first], end: marks[first + 1] + quote.length } : undefined;
}
