// Reads one balanced word into its parts.
import { type Message, msg } from "../i18n/message.ts";
import { normalizeBytes } from "../text/bytes.ts";
import { isVariableName, quotedEscape, readEscape, variableNameEnd } from "./escape.ts";
import { VALUE_MARK } from "./features.ts";
import { afterMargin, DOCUMENT_QUOTE, type HereDocument } from "./here-document.ts";
import type { Chain, Part, Slice, SyntaxFeatures, TemplateValues, Text, Variable, Word } from "./tree.ts";
import { dollarProblem } from "./dollar-problem.ts";

/** What a word needs from the parser around it. */
export interface WordContext {
  readonly source: string;
  readonly features: SyntaxFeatures;
  readonly closers: ReadonlyMap<number, number>;
  readonly values: TemplateValues | undefined;
  report(start: number, end: number, message: Message): void;
  /** Goes one level deeper, or reports that it may not. */
  enter(at: number): boolean;
  leave(): void;
  readBody(start: number, end: number): readonly Chain[];
}

interface OpenBrace {
  /** Indices into the parts read so far: the `{` and each comma. */
  readonly dividers: number[];
  hasVariable: boolean;
}

// Unquoted characters that braces treat specially are told apart from quoted ones by identity.
const SPACE = text(" ");
const TILDE = text("~");
const EMPTY = text("");

const UNQUOTED_STOPS = charTable("\\'\"$({}[]*?, ");
const SINGLE_QUOTED_STOPS = charTable("\\'$");
const DOUBLE_QUOTED_STOPS = charTable('\\"$[]\n');

function charTable(chars: string): Uint8Array {
  const table = new Uint8Array(128);
  for (const char of chars) table[char.charCodeAt(0)] = 1;
  return table;
}

function text(value: string): Text {
  return { kind: "text", text: value };
}

export function readWord(context: WordContext, start: number, end: number): Word {
  if (end - start === 5 && context.features.percentSelf && context.source.startsWith("%self", start)) {
    return { start, end, value: [{ kind: "pid" }] };
  }
  if (!context.values && isSimplyQuoted(context.source, start, end)) {
    return { start, end, value: context.source.slice(start + 1, end - 1) };
  }
  return wordOf(start, end, joinText(markHome(new WordReader(context, start, end).readParts(false))));
}

/** The lines of a here-document as one word. */
export function readDocument(context: WordContext, { start, end, heading, margin }: HereDocument): Word {
  if (heading.expands) {
    return wordOf(start, end, joinText(new WordReader(context, start, end, DOCUMENT_QUOTE, margin).readParts(false)));
  }
  const { source, values } = context, parts: Part[] = [];
  const addText = (from: number, to: number): void => {
    const lines = source.slice(from, to).split("\n");
    const dedent = (line: string, index: number) =>
      index > 0 || from === start ? line.slice(afterMargin(line, 0, margin)) : line;
    parts.push(text(lines.map(dedent).join("\n")));
  };
  let from = start;
  for (let at = start; values && at < end; at++) {
    if (!values[at]) continue;
    addText(from, at);
    parts.push(templateValue(values[at], at, true));
    from = at + VALUE_MARK.length;
  }
  addText(from, end);
  return wordOf(start, end, parts);
}

function templateValue(values: readonly string[], start: number, quoted: boolean): Variable {
  return { kind: "variable", start, end: start + VALUE_MARK.length, name: "", depth: 1, slices: [], quoted, values };
}

function wordOf(start: number, end: number, parts: readonly Part[]): Word {
  if (parts.length === 0) return { start, end, value: "" };
  return { start, end, value: parts.length === 1 && parts[0].kind === "text" ? parts[0].text : parts.slice() };
}

/** One pair of quotes around text with no escape or expansion: the commonest word that is not plain. */
function isSimplyQuoted(source: string, start: number, end: number): boolean {
  const quote = source.charCodeAt(start);
  if (start === end || (quote !== 34 && quote !== 39)) return false;
  for (let at = start + 1; at < end; at++) {
    const code = source.charCodeAt(at);
    if (code === quote) return at === end - 1;
    if (code === 92 || (code === 36 && quote === 34)) break;
  }
  return false;
}

class WordReader {
  private readonly source: string;
  private at: number;
  private quoteStart = 0;
  private afterSubstitution: number;
  private closedSlice = false;

  constructor(
    private readonly context: WordContext,
    private readonly start: number,
    private readonly end: number,
    /** A quote may open inside a slice and close outside it, so this is not a matter of recursion. */
    private quote = "",
    private readonly margin = 0,
  ) {
    this.source = context.source;
    this.at = this.afterSubstitution = start;
  }

  /** Reads to the end of the word, or past the `]` of a slice. */
  readParts(inSlice: boolean): Part[] {
    const { source, end } = this;
    const parts: Part[] = [];
    const braces: OpenBrace[] = [];
    let brackets = 0;
    while (this.at < end) {
      if (this.margin > 0 && source[this.at - 1] === "\n") this.at = afterMargin(source, this.at, this.margin);
      const char = source[this.at];
      if (char === "\n" && this.quote) parts.push(text(source[this.at++]));
      else if (char === "\\") parts.push(this.readBackslash());
      else if (char === this.quote || (!this.quote && (char === "'" || char === '"'))) {
        if (!this.quote) parts.push(EMPTY);
        this.quote = this.quote ? "" : char;
        this.quoteStart = this.at++;
      } else if (this.quote === "'" && !this.context.values?.[this.at]) parts.push(this.readRun(SINGLE_QUOTED_STOPS));
      else if (char === "$") {
        const part = this.readDollar();
        if (part.kind === "variable" && braces.length > 0) braces[braces.length - 1].hasVariable = true;
        parts.push(part);
      } else if (char === "[" || char === "]") {
        this.at++;
        brackets += char === "[" ? 1 : -1;
        if (inSlice && brackets < 0) break;
        parts.push(text(char));
      } else if (this.quote) parts.push(this.readRun(DOUBLE_QUOTED_STOPS));
      else if (char === "(") parts.push(this.readSubstitution());
      else if (char === "{" || (braces.length > 0 && (char === "," || char === "}"))) this.readBrace(parts, braces);
      else parts.push(this.readUnquoted(char));
    }
    for (let open = braces.length; open > 0; open--) this.context.leave();
    this.closedSlice = brackets < 0;
    return parts;
  }

  private readRun(stops: Uint8Array): Text {
    const { source, end, at: from } = this;
    let at = from + 1;
    for (let code; at < end && ((code = source.charCodeAt(at)) >= 128 || stops[code] === 0);) at++;
    this.at = at;
    return text(source.slice(from, at));
  }

  private readUnquoted(char: string): Part {
    if (char === " " || char === "~") {
      this.at++;
      return char === " " ? SPACE : TILDE;
    }
    if (char !== "*" && !(char === "?" && this.context.features.questionMarkIsWildcard)) {
      return this.readRun(UNQUOTED_STOPS);
    }
    const recursive = char === "*" && this.at + 1 < this.end && this.source[this.at + 1] === "*";
    this.at += recursive ? 2 : 1;
    return { kind: "wildcard", pattern: recursive ? "**" : char };
  }

  private readBackslash(): Text {
    const { source, at, end } = this;
    if (this.quote) {
      const meaning = quotedEscape(this.quote, source[at + 1]);
      // fish checks what follows a quoted substitution as if the quote had ended.
      const checked = meaning === undefined && this.quote === '"' && this.afterSubstitution > this.quoteStart;
      if (checked && readEscape(source, at, end).text === undefined) this.reportEscape();
      this.at += meaning === undefined ? 1 : 2;
      return text(meaning ?? "\\");
    }
    const sequence = readEscape(source, at, end);
    if (sequence.text === undefined) this.reportEscape();
    this.at = sequence.end;
    return text(sequence.text ?? "");
  }

  private reportEscape(): void {
    const word = this.source.slice(this.start, this.end);
    const message = word.length === 2 ? msg("Incomplete escape sequence '%s'", word) : msg("Invalid token '%s'", word);
    this.context.report(this.afterSubstitution, this.end, message);
  }

  private readBrace(parts: Part[], braces: OpenBrace[]): void {
    const char = this.source[this.at++];
    if (char === "{") {
      if (!this.context.enter(this.at - 1)) {
        this.at = this.end;
        return;
      }
      braces.push({ dividers: [], hasVariable: false });
    }
    const { dividers, hasVariable } = braces[braces.length - 1];
    dividers.push(parts.length);
    parts.push(text(char));
    if (char !== "}") return;
    braces.pop();
    this.context.leave();
    if (dividers.length === 2 && !hasVariable) return;
    const choices = dividers.slice(1).map((end, index) => trimSpaces(parts, dividers[index] + 1, end));
    parts.length = dividers[0];
    parts.push({ kind: "braces", choices });
  }

  private readDollar(): Part {
    const { source, end } = this;
    const start = this.at, values = this.context.values?.[start];
    if (values) {
      this.at += VALUE_MARK.length;
      return templateValue(values, start, this.quote !== "");
    }
    while (this.at < end && source[this.at] === "$") this.at++;
    const depth = this.at - start;
    if (depth === 1 && this.at < end && source[this.at] === "(") return this.readSubstitution();
    const name = this.readName();
    if (name === "") {
      const { at, message } = dollarProblem(source, start, end, this.quote);
      this.context.report(at, at + 1, message);
      if (this.at < end && source[this.at] === "(") return this.readSubstitution();
      return text(source.slice(start, this.at));
    }
    const quoted = this.quote !== "";
    const slices: Slice[] = [];
    for (let slice; slices.length < depth && (slice = this.readSlice());) slices.push(slice);
    return { kind: "variable", start, end: this.at, name, depth, slices, quoted };
  }

  /** Escapes are read first, so a name runs on over a continued line or an escaped letter. */
  private readName(): string {
    const { source, end } = this;
    let name = "";
    for (;;) {
      name += source.slice(this.at, this.at = variableNameEnd(source, this.at, end));
      if (this.at >= end || source[this.at] !== "\\") return name;
      if (this.quote && source[this.at + 1] !== "\n") return name;
      const sequence = readEscape(source, this.at, end);
      if (sequence.text === undefined || (sequence.text !== "" && !isVariableName(sequence.text))) return name;
      name += sequence.text;
      this.at = sequence.end;
    }
  }

  private readSlice(): Slice | undefined {
    const start = this.at;
    if (start >= this.end || this.source[start] !== "[") return undefined;
    if (!this.context.enter(start)) {
      this.at = this.end;
      return undefined;
    }
    this.at++;
    const parts = this.readParts(true);
    this.context.leave();
    // `"$list[1"` is balanced as a word; it fails as an index when it is expanded.
    if (!this.closedSlice) parts.push(text("["));
    return { start, end: this.at, parts: joinText(parts) };
  }

  private readSubstitution(): Part {
    const start = this.at;
    const closer = this.context.closers.get(start);
    if (closer === undefined || closer >= this.end) return text(this.source[this.at++]);
    const body = this.context.readBody(start + 1, closer);
    const end = this.at = this.afterSubstitution = closer + 1;
    const quoted = this.quote !== "";
    return { kind: "substitution", start, end, body, slice: this.readSlice(), quoted };
  }
}

function trimSpaces(parts: readonly Part[], start: number, end: number): Part[] {
  while (start < end && parts[start] === SPACE) start++;
  while (end > start && parts[end - 1] === SPACE) end--;
  return parts.slice(start, end);
}

function markHome(parts: readonly Part[]): readonly Part[] {
  const first = parts[0];
  if (first === TILDE) return parts.with(0, { kind: "home" });
  return first?.kind === "braces" ? parts.with(0, { kind: "braces", choices: first.choices.map(markHome) }) : parts;
}

function joinText(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (let at = 0; at < parts.length;) {
    let part = parts[at];
    if (part.kind === "text") {
      let run = "";
      for (; part?.kind === "text"; part = parts[++at]) run += part.text;
      joined.push(text(normalizeBytes(run)));
    } else {
      joined.push(part.kind === "braces" ? { kind: "braces", choices: part.choices.map(joinText) } : part);
      at++;
    }
  }
  return joined;
}
