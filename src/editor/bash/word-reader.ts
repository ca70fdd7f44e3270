// Reads one word of bash.
import { unescape } from "../../syntax/escape.ts";
import { arithmetic, parameter, phraseOf, variable } from "./expansions.ts";
import { type Source, Untranslatable } from "./source.ts";
import { bare, type Piece, type Word } from "./word.ts";

export class WordReader {
  /** `commands` translates up to a closing `)` or backtick. */
  constructor(private readonly source: Source, private readonly commands: (closer: RegExp) => string) {}

  /** Empty if no word starts here. */
  read(isInBackticks: boolean): Word {
    const pieces: Piece[] = [];
    for (let next; !(isInBackticks && this.source.peek(/`/y)) && (next = this.#unquoted());) pieces.push(...next);
    return pieces;
  }

  /** The text up to the `))` that closes an arithmetic expression. */
  expression(): string {
    const { source } = this;
    let text = "";
    for (let depth = 0; depth > 0 || !source.take(/\)\)/y);) {
      const [next] = source.expect(/[^()]+|[()]/y, "arithmetic");
      depth += next === "(" ? 1 : next === ")" ? -1 : 0;
      text += next;
    }
    return text;
  }

  #unquoted(): Piece[] | undefined {
    const { source } = this;
    let match;
    if (source.take(/\\\n/y)) return [];
    if ((match = source.take(/\\(.)/suy))) return [{ kind: "text", text: match[1], quote: "\\" }];
    if ((match = source.take(/'([^']*)'/y))) return [{ kind: "text", text: match[1], quote: "'" }];
    if (source.take(/"/y)) return this.#inQuotes();
    if ((match = source.take(/\$'((?:[^'\\]|\\.)*)'/sy))) {
      source.note("escapes");
      const text = match[1].replace(
        /\\(?:[abefnrtv\\'"]|x\p{AHex}{2}|[0-7]{3}|u\p{AHex}{4})|(\\)/gu,
        (escape, other) => {
          if (other) throw new Untranslatable("escapes");
          return unescape(escape) ?? "";
        },
      );
      return [{ kind: "text", text, quote: text ? "\\" : "'" }];
    }
    if ((match = source.take(/\{(-?\d+)\.\.(-?\d+)\}/y))) {
      const [, first, last] = match;
      const flag = /\b0\d/.test(match[0]) ? "-w " : "";
      return [{
        kind: "list",
        text: `(seq ${flag}${first} ${Number(first) > Number(last) ? "-1 " : ""}${last})`,
        quote: "",
      }];
    }
    if (source.peek(/\{\w+\.\./y)) throw new Untranslatable("range");
    if (source.peek(/!\$(?![\w{(])/y)) {
      source.note("history");
      throw new Untranslatable("history");
    }
    if (source.take(/<\(/y)) {
      source.note("process");
      const code = this.commands(/\)/y);
      return [{ kind: "list", text: `(${/[;&\n]|\|\|/.test(code) ? `begin; ${code}; end` : code} | psub)`, quote: "" }];
    }
    // People mix the two languages, and this can only be Shoal's own substitution.
    if (source.take(/\((?!\))/y)) return [{ kind: "list", text: `(${this.commands(/\)/y)})`, quote: "" }];
    const expansion = this.#expansion();
    if (expansion) return [{ ...expansion, quote: "" }];
    if (source.peek(/['\\]/y)) throw new Untranslatable();
    match = source.take(/[^\s;&|<>()\\'"`][^\s;&|<>()\\'"`${!]*/y);
    // Shoal has no wildcard for one character, or one of a set.
    if (match && /\*/.test(match[0]) && /\?|\[.*\]/.test(match[0])) throw new Untranslatable();
    return match && [bare(match[0])];
  }

  #inQuotes(): Piece[] {
    const { source } = this;
    const pieces: Piece[] = [];
    while (!source.take(/"/y)) {
      if (source.take(/\\\n/y)) continue;
      const piece = this.#expansion() ??
        { kind: "text", text: source.take(/\\([$`"\\])/y)?.[1] ?? source.expect(/.[^"\\$`]*/sy)[0] };
      pieces.push({ ...piece, quote: '"' });
    }
    return pieces.length > 0 ? pieces : [{ kind: "text", text: "", quote: '"' }];
  }

  #expansion(): Omit<Piece, "quote"> | undefined {
    const { source } = this;
    let match;
    if (source.take(/\$\(\(/y)) {
      source.note("arithmetic");
      return { kind: "value", text: `$(${arithmetic(this.expression())})` };
    }
    if (source.take(/\$\(/y)) return { kind: "value", text: `$(${this.commands(/\)/y)})` };
    if (source.take(/`/y)) return { kind: "value", text: `$(${this.commands(/`/y)})` };
    if ((match = source.take(/\$\{([^}]*)\}/y))) {
      source.note(phraseOf(match[1]));
      return parameter(match[1]);
    }
    if ((match = source.take(/\$([?!#@*]|\$(?!\w))/y))) source.note("#@*".includes(match[1]) ? "arguments" : "special");
    else match = source.take(/\$(\d|\w+)/y);
    return match && variable(match[1]);
  }
}
