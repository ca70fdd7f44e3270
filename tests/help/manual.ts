// The manual as it lies in docs/.
import { join } from "node:path";
import { Lexer, type Tokens, walkTokens } from "npm:marked@16.4.1";
import { filesUnder, ROOT } from "../../tools/files.ts";

export const DOCS = join(ROOT, "docs");

/** The text of each page, by its path without the extension. */
export const PAGES = new Map(
  filesUnder(DOCS).filter((file) => file.endsWith(".md")).sort()
    .map((file) => [file.slice(0, -".md".length), Deno.readTextFileSync(join(DOCS, file))]),
);

function tokensOf<Token>(page: string, types: string[]): Token[] {
  const found: Token[] = [];
  walkTokens(Lexer.lex(PAGES.get(page)!), (token) => void (types.includes(token.type) && found.push(token as Token)));
  return found;
}

export function linksOf(page: string): string[] {
  return tokensOf<Tokens.Link>(page, ["link", "image"]).map(({ href }) => href);
}

/** The blocks of fish code. An example shows its output in lines that start with `#>`. */
export function examplesOf(page: string): { code: string; output: string }[] {
  return tokensOf<Tokens.Code>(page, ["code"]).filter(({ lang }) => lang === "fish").map(({ text }) => ({
    code: text,
    output: [...text.matchAll(/^#> ?(.*)/gm)].map(([, line]) => line + "\n").join(""),
  }));
}
