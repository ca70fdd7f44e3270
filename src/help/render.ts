// Markdown as lines for a terminal, or as plain text.
import type { MarkedToken, Token, Tokens } from "npm:marked@16.4.1";
import { isCommandPage, linkTarget, topicName } from "./pages.ts";
import { padTo, type Span, spansWidth, wrap } from "./wrap.ts";

export interface Rendering {
  /** The page that links start from. */
  readonly page: string;
  /** Highlights fish code. Without it the text is plain. */
  readonly colorize?: (code: string) => string;
}

const STYLES = { bold: "1", dim: "2", italic: "3", underline: "4", code: "36", heading: "1;33" };
const INDENT = "    ";
const GAP = "  ";
/** A table whose last column would be narrower is shown as a list. */
const NARROWEST_COLUMN = 36;

const indent = (lines: readonly string[], by: string) => lines.map((line) => line && by + line);

export class Renderer {
  constructor(private readonly rendering: Rendering) {}

  blocks(blocks: readonly Token[], width: number, isTight = false): string[] {
    const rendered = blocks.map((block) => this.block(block as MarkedToken, width)).filter((lines) => lines.length > 0);
    return rendered.flatMap((lines, index) => index === 0 || isTight ? lines : ["", ...lines]);
  }

  private block(block: MarkedToken, width: number): string[] {
    switch (block.type) {
      case "heading":
        return this.heading(block, width);
      case "paragraph":
      case "text":
        return wrap(this.spans(block.tokens ?? []), width);
      case "code": {
        const { colorize } = this.rendering;
        return indent((colorize && block.lang === "fish" ? colorize(block.text) : block.text).split("\n"), INDENT);
      }
      case "blockquote":
        return indent(this.blocks(block.tokens, width - INDENT.length), INDENT);
      case "list":
        return block.items.flatMap((item, index) => {
          const marker = block.ordered ? `${Number(block.start) + index}. ` : "- ";
          const [first = "", ...rest] = this.blocks(item.tokens, width - marker.length, !item.loose);
          return [marker + first, ...indent(rest, " ".repeat(marker.length))];
        });
      case "table":
        return this.table(block, width);
      default:
        return [];
    }
  }

  private heading({ tokens, depth }: Tokens.Heading, width: number): string[] {
    const text = tokens.map((token) => "text" in token ? token.text : "").join("");
    const spans = [{ text, style: !this.rendering.colorize ? "" : depth > 2 ? STYLES.bold : STYLES.heading }];
    const lines = wrap(spans, width);
    return this.rendering.colorize
      ? lines
      : [...lines, ("=-"[depth - 1] ?? ".").repeat(Math.min(width, spansWidth(spans)))];
  }

  private table({ header, rows }: Tokens.Table, width: number): string[] {
    const titles = header.map((cell) => this.spans(cell.tokens, STYLES.dim));
    const body = rows.map((row) => row.map(({ tokens }, column) => this.spans(column ? tokens : tokens.map(unquoted))));
    const widths = titles.map((_, column) => Math.max(...[titles, ...body].map((row) => spansWidth(row[column]))));
    const natural = widths.pop()!;
    const room = widths.reduce((left, taken) => left - taken - GAP.length, width - GAP.length);
    if (room < Math.min(natural, NARROWEST_COLUMN)) {
      // With more columns than two, each cell is labelled instead.
      return (titles.length > 2 ? body : [titles, ...body]).flatMap((row) => stackedRow(row, titles, width));
    }
    return [titles, ...body].flatMap((row) => {
      const start = widths.map((taken, column) => GAP + padTo(wrap(row[column], Infinity)[0] ?? "", taken)).join("");
      const [first = "", ...rest] = wrap(row.at(-1)!, room);
      return [(start + GAP + first).trimEnd(), ...indent(rest, " ".repeat(width - room))];
    });
  }

  private spans(tokens: readonly Token[], outer = ""): Span[] {
    const isStyled = this.rendering.colorize !== undefined;
    const style = isStyled ? outer : "";
    const within = (inner: string) => outer ? `${outer};${inner}` : inner;
    return (tokens as MarkedToken[]).flatMap((token): Span[] => {
      switch (token.type) {
        case "strong":
          return this.spans(token.tokens, within(STYLES.bold));
        case "em":
          return this.spans(token.tokens, within(STYLES.italic));
        case "codespan":
          return [isStyled ? { text: token.text, style: within(STYLES.code) } : { text: token.raw, style }];
        case "link":
          return [...this.spans(token.tokens, within(STYLES.underline)), { text: this.destination(token), style }];
        case "image":
          return [];
        default:
          return [{ text: "text" in token ? token.text : " ", style }];
      }
    });
  }

  /** How to follow a link, unless its words already say so. */
  private destination({ href, text }: Tokens.Link): string {
    const target = linkTarget(this.rendering.page, href);
    if (!target) return href === text ? "" : ` (${href})`;
    const topic = topicName(target);
    const isObvious = text.replace(/`|\.md$/g, "") === topic || isCommandPage(target.page) && /^`.*`$/.test(text);
    return isObvious || href.startsWith("#") ? "" : ` (help ${topic})`;
  }
}

/** A table's first column stands apart already, so in plain text its code needs no backticks. */
function unquoted(token: Token): Token {
  return token.type === "codespan" ? { ...token, raw: token.text } : token;
}

/** The first cell on a line of its own, and the others below it. */
function stackedRow([first, ...others]: Span[][], titles: Span[][], width: number): string[] {
  const inner = GAP + INDENT;
  const details = others.flatMap((cell, index) => {
    const label = others.length > 1 && cell.length > 0 ? [...titles[index + 1], { text: ": ", style: "" }] : [];
    return wrap([...label, ...cell], width - inner.length);
  });
  return [...indent(wrap(first, width - GAP.length), GAP), ...indent(details, inner)];
}
