/** A line of a program's output. */
export interface Row {
  readonly indent: number;
  /** Trimmed, and without control characters. */
  readonly text: string;
}

const LONGEST_ROW = 2000;
const MOST_ROWS = 20_000;
const TAB_WIDTH = 8;

// deno-lint-ignore no-control-regex
const DECORATION = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[ -/]*[0-~])|.\x08|(?!\t)[\p{Cc}\p{Cf}]/gu;

/** The lines as a terminal would show them, without colours, overstrikes and the frames of tables. */
export function splitRows(output: string): Row[] {
  return output.toWellFormed().split("\n", MOST_ROWS).map((source) => {
    const line = expandTabs(source.slice(0, LONGEST_ROW).replace(DECORATION, ""))
      .replace(/^╭─+ (.*?) ─.*/, "$1:").replace(/^│ \*(?= )/, "   ").replace(/[\u2500-\u257f]/g, " ").trimEnd();
    const text = line.trimStart();
    return { indent: line.length - text.length, text };
  });
}

/** A tab always leaves a gap of two spaces or more, since it parts columns. */
function expandTabs(line: string): string {
  return line.split("\t").reduce((before, piece) =>
    before + " ".repeat(Math.max(2, TAB_WIDTH - before.length % TAB_WIDTH)) + piece
  ).slice(0, LONGEST_ROW);
}
