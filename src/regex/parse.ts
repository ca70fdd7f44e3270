// Reads a PCRE2 pattern. The messages are PCRE2's, since scripts and people search for them.
import { msg } from "../i18n/message.ts";
import { type ClassMode, failForEscape, literalSource, readClass, readSetEscape } from "./classes.ts";
import { VERTICAL, wordSource } from "./classes.ts";
import { Cursor } from "./cursor.ts";
import { GroupTable, readGroupName } from "./groups.ts";
import type { Condition, Lookaround, Node, Pattern } from "./tree.ts";
import { lengthRange, NEVER, NOTHING, unsupported } from "./tree.ts";

const MAX_NESTING = 250;
const MAX_PATTERN_LENGTH = 1_000_000;
const MAX_REPEAT = 65535;
const MAX_VARIABLE_LOOKBEHIND = 255;

const QUANTIFIER = /[*+?]|\{[ \t]*(?=\d|,[ \t]*\d)(\d*)[ \t]*(?:(,)[ \t]*(\d*)[ \t]*)?\}/y;
const HARMLESS_SETTING = /\(\*(UCP|LF|BSR_(?:UNICODE|ANYCRLF)|NO_(?:JIT|START_OPT|AUTO_POSSESS|DOTSTAR_ANCHOR))\)/y;
const LOOKAROUND = /\?(<?)([=!])|\*(?:([pn])l([ab])|(positive|negative)_look(ahead|behind)):/y;
const KNOWN_VERB =
  /^(|ACCEPT|COMMIT|THEN|MARK|SKIP|PRUNE|F|FAIL|CR|CRLF|ANY|ANYCRLF|NUL|NOTEMPTY\w*|LIMIT_\w+|napl[ab]|non_atomic_\w+|a?sr|(atomic_)?script_run|scs|scan_substring)$/;
const END_OF_TEXT = "(?=\\n?$)";

export function parsePattern(source: string, ignoreCase: boolean): Pattern {
  return new Parser(source, ignoreCase).pattern();
}

class Parser extends Cursor {
  private readonly groups = new GroupTable(this);
  private readonly lookbehinds: { readonly body: Node; readonly at: number }[] = [];
  /** The option letters in force; `X` stands for `xx`. */
  private flags: string;
  private unicode = false;
  private lineBreaks = VERTICAL;
  private depth = 0;
  private lookaroundDepth = 0;

  constructor(source: string, ignoreCase: boolean) {
    super(source);
    this.flags = ignoreCase ? "i" : "";
  }

  pattern(): Pattern {
    if (this.text.length > MAX_PATTERN_LENGTH) this.fail(msg("regular expression is too large"));
    for (let setting; (setting = this.match(HARMLESS_SETTING)?.[1]);) {
      if (setting === "UCP") this.unicode = true;
      if (setting === "BSR_ANYCRLF") this.lineBreaks = "\\r\\n";
    }
    if (this.match(/\(\*UTF(?:32)?\)/y)) this.fail(msg("using UTF is disabled by the application"));
    const root = choiceOf(this.branches());
    if (this.take(")")) this.fail(msg("unmatched closing parenthesis"));
    const groups = this.groups.finish(root);
    for (const { body, at } of this.lookbehinds) {
      for (const branch of body.kind === "choice" ? body.parts : [body]) {
        const [min, max] = lengthRange(branch, groups);
        if (max === Infinity) this.fail(msg("length of lookbehind assertion is not limited"), at);
        if (min < max && max > MAX_VARIABLE_LOOKBEHIND) {
          this.fail(msg("branch too long in variable-length lookbehind assertion"), at);
        }
      }
    }
    return { root, groups, names: this.groups.names, unicode: this.unicode };
  }

  private has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  private get mode(): ClassMode {
    const folding = !this.has("i") ? "none" : this.unicode ? "unicode" : "ascii";
    return { folding, unicode: this.unicode, skipsBlanks: this.has("X") };
  }

  /** @param sharesNumbers Whether each branch numbers its groups from the same start, as in `(?|a|b)`. */
  private branches(sharesNumbers = false): Node[] {
    const branches = [];
    const first = this.groups.count;
    let highest = first;
    do {
      if (sharesNumbers) this.groups.count = first;
      branches.push(this.sequence());
      highest = Math.max(highest, this.groups.count);
    } while (this.take("|"));
    this.groups.count = highest;
    return branches;
  }

  private sequence(): Node {
    const parts: Node[] = [];
    let repeatable = false;
    for (this.skipIgnored(); !this.atEnd && !"|)".includes(this.peek()); this.skipIgnored()) {
      const start = this.at;
      const quantifier = this.match(QUANTIFIER);
      if (quantifier) {
        if (!repeatable) this.fail(msg("quantifier does not follow a repeatable item"));
        parts.push(this.repeat(parts.pop()!, quantifier));
        repeatable = false;
      } else if (this.take("\\Q")) {
        for (const character of this.quoted()) parts.push(this.literal(character.codePointAt(0)!));
        repeatable ||= this.at > start + 2;
      } else {
        const atom = this.atom();
        if (atom) parts.push(atom);
        repeatable = atom !== undefined && !["anchor", "keep", "searchStart", "skip", "prune"].includes(atom.kind);
      }
    }
    return { kind: "sequence", parts };
  }

  private skipIgnored(): void {
    while (
      this.match(/\\Q\\E|\\E|\(\?#[^)]*\)/y) ||
      this.has("x") && this.match(/[\t-\r \x85\u200e\u200f\u2028\u2029]+|#[^\n]*/y)
    );
  }

  private repeat(body: Node, [written, least, comma, most]: RegExpExecArray): Node {
    const isBraced = least !== undefined;
    const min = isBraced ? Number(least) : Number(written === "+");
    const max = !isBraced ? (written === "?" ? 1 : Infinity) : !comma ? min : most ? Number(most) : Infinity;
    if (min > MAX_REPEAT || most && max > MAX_REPEAT) this.fail(msg("number too big in {} quantifier"), this.at - 1);
    if (min > max) this.fail(msg("numbers out of order in {} quantifier"), this.at - 1);
    this.skipIgnored();
    if (this.take("+")) return { kind: "atomic", body: { kind: "repeat", body, min, max, greedy: true } };
    return { kind: "repeat", body, min, max, greedy: this.take("?") === this.has("U") };
  }

  private literal(code: number): Node {
    return character(literalSource(code, this.mode.folding));
  }

  /** Undefined for something that only changes the flags. */
  private atom(): Node | undefined {
    const edge = this.match(/\[\[:([<>]):\]\]/y)?.[1];
    if (edge) return anchor(`${this.wordBoundary(true)}(?${edge === "<" ? "=" : "<="}${wordSource(this.unicode)})`);
    if (this.peek() === "[") return character(readClass(this, this.mode));
    const next = this.next();
    switch (next) {
      case "(":
        return this.parenthesis();
      case "\\":
        return this.escape();
      case ".":
        return character(this.has("s") ? "[\\s\\S]" : "[^\\n]");
      case "^":
        return anchor(this.has("m") ? "(?:^|(?<=\\n)(?!$))" : "^");
      case "$":
        return anchor(this.has("m") ? "(?=\\n|$)" : END_OF_TEXT);
      default:
        return this.literal(next.codePointAt(0)!);
    }
  }

  private wordBoundary(wanted: boolean): string {
    if (!this.unicode) return wanted ? "\\b" : "\\B";
    const word = wordSource(true);
    return `(?${wanted ? "=" : "!"}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  }

  private escape(): Node {
    const start = this.at;
    const number = Number(this.match(/[1-9]\d*/y)?.[0]);
    if (number < 10 || number <= this.groups.count || number && this.text[start] > "7") {
      return this.backreference(String(number), this.at);
    }
    this.at = start;
    const code = this.escapedCharacter();
    if (code !== undefined) return this.literal(code);
    const set = readSetEscape(this, this.mode);
    if (set) return character(set);
    const letter = this.next();
    switch (letter) {
      case "A":
        return anchor("^");
      case "z":
        return anchor("$");
      case "Z":
        return anchor(END_OF_TEXT);
      case "b":
      case "B":
        return anchor(this.wordBoundary(letter === "b"));
      case "G":
        return { kind: "searchStart" };
      case "K":
        if (this.lookaroundDepth) this.fail(msg("\\K is not allowed in lookarounds"), this.text.length);
        return { kind: "keep" };
      case "X":
        return { kind: "grapheme" };
      case "C":
        return character("[\\s\\S]");
      case "N":
        if (this.match(/\{(?![\d, \t]+\})/y)) failForEscape(this, letter);
        return character("[^\\n]");
      case "R": {
        const crlf: Node = { kind: "sequence", parts: [character("\\r"), character("\\n")] };
        return { kind: "atomic", body: choiceOf([crlf, character(`[${this.lineBreaks}]`)]) };
      }
      case "g":
        return this.generalReference();
      case "k": {
        const closer = closerOf(this.peek());
        if (!closer) this.fail(msg("\\k is not followed by a braced, angle-bracketed, or quoted name"));
        this.at++;
        return this.backreference(readGroupName(this, closer), start + 2);
      }
      default:
        return failForEscape(this, letter);
    }
  }

  private backreference(target: string, at: number): Node {
    return { kind: "backreference", to: this.groups.refer(target, at, 1), folding: this.mode.folding };
  }

  private call(target: string, at: number): Node {
    return { kind: "call", to: this.groups.refer(target, at, 0) };
  }

  /** What follows `\g`: a back reference, or a call if it is in angle brackets or quotes. */
  private generalReference(): Node {
    const plain = this.match(/[+-]?\d+/y);
    if (plain) return this.backreference(plain[0], this.at);
    const closer = closerOf(this.peek()) ?? this.fail(
      msg("\\g is not followed by a braced, angle-bracketed, or quoted name/number or by a plain number"),
    );
    const start = ++this.at;
    const target = this.numberOrName(closer);
    return closer === "}" ? this.backreference(target, start) : this.call(target, start);
  }

  private numberOrName(closer: string): string {
    return this.match(new RegExp(` *([+-]?\\d+) *[${closer}]`, "y"))?.[1] ?? readGroupName(this, closer);
  }

  private parenthesis(): Node | undefined {
    const lookaround = this.lookaround();
    if (lookaround) return lookaround;
    if (this.take("?>") || this.take("*atomic:")) return { kind: "atomic", body: choiceOf(this.enclosed()) };
    if (this.match(/\*(?=[\w:])/y)) return this.verb();
    if (!this.take("?")) return this.has("n") ? this.cluster() : this.capture();
    if (this.take("|")) return this.cluster(this.flags, true);
    if (this.take("(")) return this.conditional();
    if (this.take("#")) this.fail(msg("missing ) after (?# comment"), this.text.length);
    if (this.match(/C\d*\)/y)) return undefined;
    if (this.match(/[[*C]|<\*/y)) this.fail(unsupported(this.text.slice(this.text.lastIndexOf("(", this.at), this.at)));
    const opener = this.match(/P?<|'/y)?.[0];
    if (opener) return this.capture(readGroupName(this, opener === "'" ? "'" : ">"));
    const start = this.at;
    if (this.take("P=")) return this.backreference(readGroupName(this, ")"), start + 2);
    if (this.match(/&|P>/y)) return this.call(readGroupName(this, ")"), start + 1);
    const called = this.match(/R|[+-]?\d+/y)?.[0];
    if (called) {
      if (!this.take(")")) this.fail(msg("missing closing parenthesis"));
      return this.call(called === "R" ? "0" : called, this.at - 1);
    }
    if (this.match(/P./suy)) this.fail(msg("unrecognized character after (?P"));
    return this.options();
  }

  private options(): Node | undefined {
    const [, reset, added, removed = ""] = this.match(/(\^?)([imnsxJUr]*)(?:-([imnsxJUr]*))?/y)!;
    const dropped = (reset ? "imnsxX" : "") + removed + (`${added}${removed}`.includes("x") ? "X" : "");
    const kept = [...this.flags].filter((flag) => !dropped.includes(flag));
    const gained = [...added.replace("xx", "xX")].filter((flag) => !removed.includes(flag.replace("X", "x")));
    const flags = [...new Set([...kept, ...gained])].join("");
    const next = this.next();
    if (next === ":") return this.cluster(flags);
    if (next === "-") this.fail(msg("invalid hyphen in option setting"));
    if (next === "a") this.fail(unsupported("(?a)"));
    if (next === "") this.fail(msg("missing closing parenthesis"));
    if (next !== ")") this.fail(msg("unrecognized character after (? or (?-"));
    this.flags = flags;
  }

  /** The branches up to the closing parenthesis, which also ends any flags set within. */
  private enclosed(flags = this.flags, sharesNumbers = false): Node[] {
    if (++this.depth > MAX_NESTING) this.fail(msg("parentheses are too deeply nested"));
    const outer = this.flags;
    this.flags = flags;
    const branches = this.branches(sharesNumbers);
    if (!this.take(")")) this.fail(msg("missing closing parenthesis"));
    this.flags = outer;
    this.depth--;
    return branches;
  }

  private cluster(flags = this.flags, sharesNumbers = false): Node {
    return choiceOf(this.enclosed(flags, sharesNumbers));
  }

  private capture(name?: string): Node {
    const number = this.groups.open(name, this.has("J"));
    return this.groups.close({ kind: "group", number, body: this.cluster() });
  }

  private lookaround(): Lookaround | undefined {
    const at = this.at - 1;
    const opening = this.match(LOOKAROUND)?.[0];
    if (!opening) return undefined;
    const behind = /<|lb|behind/.test(opening);
    this.lookaroundDepth++;
    const body = this.cluster();
    this.lookaroundDepth--;
    if (behind) this.lookbehinds.push({ body, at });
    return { kind: "lookaround", behind, negated: /!|\*n/.test(opening), body };
  }

  private verb(): Node {
    const name = this.match(/\w*/y)![0];
    if (/^F(AIL)?$/.test(name) && this.take(")")) return NEVER;
    if ((name === "SKIP" || name === "PRUNE") && this.take(")")) {
      if (this.lookaroundDepth) this.fail(msg("(*%s) is not supported in lookarounds", name));
      return { kind: name === "SKIP" ? "skip" : "prune" };
    }
    if (KNOWN_VERB.test(name)) this.fail(unsupported(`(*${name}${this.peek() === ":" ? ":…" : ""})`));
    this.fail(name >= "a" ? msg("(*alpha_assertion) not recognized") : msg("(*VERB) not recognized or malformed"));
  }

  private conditional(): Node {
    const start = this.at;
    const isDefinition = this.take("DEFINE)");
    const condition = isDefinition ? { kind: "isSet" as const, to: [] } : this.condition();
    const [yes, no, extra] = this.enclosed();
    if (isDefinition && no) this.fail(msg("DEFINE subpattern contains more than one branch"), start);
    if (extra) this.fail(msg("conditional subpattern contains more than two branches"), start - 3);
    return { kind: "conditional", condition, yes, no: no ?? NOTHING };
  }

  private condition(): Condition {
    const start = this.at;
    if (this.match(/VERSION>?=/y)) this.fail(unsupported("(?(VERSION"));
    if (/[?*]/.test(this.peek())) {
      return this.lookaround() ?? this.fail(msg("atomic assertion expected after (?( or (?(?C)"));
    }
    if (this.match(/R0?\)/y)) return { kind: "inCall", to: [] };
    const kind = this.match(/R&|R(?=\d+\))/y) ? "inCall" : "isSet";
    const opener = this.match(/[<']/y)?.[0];
    const target = opener ? readGroupName(this, closerOf(opener)!) : this.numberOrName(")");
    if (opener && !this.take(")")) this.fail(msg("missing closing parenthesis for condition"));
    return { kind, to: this.groups.refer(target, start, 1) };
  }
}

function character(source: string): Node {
  return { kind: "character", source };
}

function anchor(source: string): Node {
  return { kind: "anchor", source };
}

function choiceOf(branches: Node[]): Node {
  return branches.length === 1 ? branches[0] : { kind: "choice", parts: branches };
}

function closerOf(opener: string): string | undefined {
  return opener === "<" ? ">" : opener === "{" ? "}" : opener === "'" ? "'" : undefined;
}
