// PCRE2's extended replacements: `$1`, `${name:-default}`, `${1:+yes:no}`, escapes and changes of case.
import { msg } from "../i18n/message.ts";
import { memoize } from "../text/memoize.ts";
import { Cursor } from "./cursor.ts";
import { after } from "../text/characters.ts";
import { firstTaken, type Match, type Regex } from "./regex.ts";
import { RegexError } from "./tree.ts";

const MAX_NESTING = 10;

type Piece =
  | string
  /** `group` is a number, a name, or one of the signs that stand for a part of the subject. */
  | { readonly group: number | string; readonly ifSet?: readonly Piece[]; readonly ifUnset?: readonly Piece[] }
  /** The letters of `\U`, `\L`, `\u`, `\l`, `\E`, or of the pairs `\u\L` and `\l\U`. */
  | { readonly casing: string };

/**
 * The text with its first match, or every match, replaced; undefined if nothing matches.
 * @param onGrowth Told how much longer each replacement makes the text. It may throw.
 */
export function replaceMatches(
  regex: Regex,
  text: string,
  replacement: string,
  all: boolean,
  onGrowth?: (characters: number) => void,
): string | undefined {
  let match = regex.find(text);
  if (!match) return undefined;
  const pieces = parseReplacement(replacement);
  const plain = pieces.length === 1 && typeof pieces[0] === "string" ? pieces[0] : undefined;
  let result = "";
  let copied = 0;
  while (match) {
    const inserted = plain ?? new Expansion(regex, text, match).of(pieces);
    onGrowth?.(inserted.length - match[0].length);
    result += text.slice(copied, match.index) + inserted;
    copied = match.index + match[0].length;
    if (!all) break;
    match = match[0] === "" ? regex.findAfterEmpty(text, copied) : regex.find(text, copied);
  }
  return result + text.slice(copied);
}

const parseReplacement = memoize((replacement) => readPieces(new Cursor(replacement), "", 0));

function readPieces(cursor: Cursor, stops: string, depth: number): Piece[] {
  if (depth > MAX_NESTING) cursor.fail(msg("invalid replacement string"));
  const pieces: Piece[] = [];
  while (!cursor.atEnd && !stops.includes(cursor.peek())) {
    const next = cursor.next();
    const piece = next === "$" ? readInsertion(cursor, depth) : next === "\\" ? readEscape(cursor) : next;
    const last = pieces.at(-1);
    if (typeof piece === "string" && typeof last === "string") pieces[pieces.length - 1] = last + piece;
    else pieces.push(piece);
  }
  return pieces;
}

function groupOf(written: string): number | string {
  return /^\d/.test(written) ? Number(written) : written;
}

function readInsertion(cursor: Cursor, depth: number): Piece {
  if (cursor.take("$")) return "$";
  if (cursor.take("&")) return { group: 0 };
  if (cursor.match(/\*MARK\b|\{\*MARK\}/y)) return "";
  const plain = cursor.match(/([`'_+]|\d+|\w+)|<([a-z_]\w*)>/iy);
  if (plain) return { group: groupOf(plain[1] ?? plain[2]) };
  const group = groupOf(cursor.match(/\{(\d+|\w+)/y)?.[1] ?? cursor.fail(msg("invalid replacement string")));
  let ifSet, ifUnset;
  if (cursor.take(":-")) ifUnset = readPieces(cursor, "}", depth + 1);
  else if (cursor.take(":+")) {
    ifSet = readPieces(cursor, ":}", depth + 1);
    if (cursor.take(":")) ifUnset = readPieces(cursor, "}", depth + 1);
  } else if (cursor.match(/:../sy)) cursor.fail(msg("bad substitution in replacement string"));
  if (!cursor.take("}")) cursor.fail(msg("expected closing curly bracket in replacement string"));
  return { group, ifSet, ifUnset };
}

function readEscape(cursor: Cursor): Piece {
  const casing = cursor.match(/u\\L|l\\U|[ULulE]/y)?.[0];
  if (casing) return { casing: casing.replace("\\", "") };
  if (cursor.take("Q")) return cursor.quoted();
  if (cursor.take("b")) return "\b";
  if (cursor.take("v")) return "\v";
  const reference = cursor.match(/([1-7](?!\d)|[89]\d*)|g<(\w+)>/y);
  if (reference) return { group: groupOf(reference[1] ?? reference[2]) };
  try {
    const code = cursor.escapedCharacter();
    if (code !== undefined) return String.fromCodePoint(code);
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
  }
  cursor.fail(msg("bad escape sequence in replacement string"));
}

/** The replacement for one match. */
class Expansion {
  private result = "";
  private nextCase = "";
  private lastingCase = "";

  constructor(private readonly regex: Regex, private readonly text: string, private readonly match: Match) {}

  of(pieces: readonly Piece[]): string {
    for (const piece of pieces) {
      if (typeof piece === "string") this.add(piece);
      else if ("casing" in piece) {
        this.nextCase = piece.casing.replace(/[ULE]/, "").toUpperCase();
        this.lastingCase = piece.casing.replace(/[ulE]/, "");
      } else {
        const value = this.valueOf(piece.group);
        const instead = value === undefined ? piece.ifUnset : piece.ifSet;
        if (instead) this.of(instead);
        else this.add(value ?? "");
      }
    }
    return this.result;
  }

  private valueOf(group: number | string): string | undefined {
    const { match, text } = this;
    if (typeof group === "number" && group < match.length) return match[group];
    if (group === "`") return text.slice(0, match.index);
    if (group === "'") return text.slice(match.index + match[0].length);
    if (group === "_") return text;
    if (group === "+" && match.length > 1) return match.slice(1).findLast((each) => each !== undefined);
    const numbers = this.regex.pattern.names.get(String(group));
    if (!numbers) throw new RegexError(msg("unknown substring"));
    return firstTaken(match, numbers);
  }

  private add(text: string): void {
    const split = this.nextCase && text ? after(text, 0) : 0;
    if (split) this.result += this.inCase(text.slice(0, split), this.nextCase);
    if (split) this.nextCase = "";
    this.result += this.inCase(text.slice(split), this.lastingCase);
  }

  private inCase(text: string, casing: string): string {
    if (!casing) return text;
    const letters = this.regex.pattern.unicode ? /./gsu : /[a-z]+/gi;
    return text.replace(letters, (run) => {
      const changed = casing === "U" ? run.toUpperCase() : run.toLowerCase();
      return changed.length === run.length ? changed : run;
    });
  }
}
