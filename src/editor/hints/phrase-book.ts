// Looks up the tables of docs/from-bash.md, so that the manual and the hints cannot disagree.
import { embeddedText } from "../../embedded/index.ts";
import { type Phrase, PHRASES } from "../bash/source.ts";

export interface PhraseRow {
  readonly bash: string;
  readonly shoal: string;
}

export async function phraseRow(phrase: Phrase): Promise<PhraseRow | undefined> {
  const rows = (await embeddedText("docs", "from-bash"))!.split("\n").filter((line) => line.startsWith("| `"));
  const cells = rows.map((row) => row.split(/(?<!\\)\|/).slice(1).map((cell) => cell.trim().replaceAll("\\|", "|")));
  const row = cells.find(([bash]) => bash.includes(`\`${PHRASES[phrase]}\``));
  return row && { bash: withoutLinks(row[0]), shoal: withoutLinks(row[1]) };
}

function withoutLinks(markdown: string): string {
  return markdown.replace(/\[([^\]]+)\]\([\w./#-]+\)/g, "$1");
}
