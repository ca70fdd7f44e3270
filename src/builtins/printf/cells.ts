import { textWidth } from "../../terminal/width.ts";

// What is drawn as one: a flag, or a character with its marks and the emoji joined to it. `Intl.Segmenter` knows more,
// but takes longer to load than the rest of the shell.
let cluster: RegExp | undefined;

/** The text, cut between clusters to take at most `most` cells, and the cells that it takes. */
export function fitToCells(text: string, most = Infinity): [string, number] {
  if (/^[\0-\x7f]*$/.test(text)) return [text.slice(0, most), Math.min(text.length, most)];
  cluster ??= new RegExp(
    "[\\u{1f1e6}-\\u{1f1ff}]{2}|.(?:[\\p{M}\\u{1f3fb}-\\u{1f3ff}]|\\u200d\\p{Extended_Pictographic}?)*",
    "gsu",
  );
  let cells = 0;
  for (const { 0: drawn, index } of text.matchAll(cluster)) {
    const width = /^[\0-\x1f\x7f-\x9f\udc80-\udcff]/u.test(drawn) ? 1 : Math.min(textWidth(drawn), 2);
    if (cells + width > most) return [text.slice(0, index), cells];
    cells += width;
  }
  return [text, cells];
}
