// Vouches for a function body without building anything, several times faster than the parser could.
// It knows only the everyday part of the grammar, and gives up on whatever else it meets.

const PLAIN = String.raw`[^\s\0\x85\\'"(){}[\]$;|<>&#]`;
const SIMPLE = String.raw`\$\w|\[(?:[\w .-]|\$\w){0,100}\]`;
const PIECE = String.raw`${PLAIN}+|${SIMPLE}|'[^'\\]*'|"(?:[^"\\$[]|${SIMPLE}){0,1000}"|\\[nte\\'"$*]`;
const SPACE = String.raw`[ \t]|\\\n(?![ \t]*[#\\])`;
const REDIRECTION = String.raw` [12]?(?:>&[12](?=[ ;\n)])|(?:>>?|<) ?(?=[a-z/$"]))`;
const LINE_END = String.raw`(?=[ \t]*[;\n])`;

/** The bounds keep the matcher's own stack small. */
const WORDS = new RegExp(String.raw`(?:${PIECE}|${SPACE}){0,1000}`, "y");
const ARGUMENTS = new RegExp(String.raw`(?:${REDIRECTION}|${PIECE}|${SPACE}){0,1000}`, "y");
const ELSE_IF = / if(?= )/y;
const LOOP_VARIABLE = / \w+ in(?= )/y;
const SUBJECT = new RegExp(String.raw` ("?)\$\w+(?:\[\d+\])?\1${LINE_END}`, "y");
const PROGRAM = / (?!(?:break|continue)\b)[\w-]+(?=[ ;\n)])/y;
const JOINT = /(?:\|\|?|&&)[ \n]/y;
const HEADER_WORD = / +(?:[\w.:=,/+-]+|'[^'\\]*'|"[^"\\$]*")(?=[ ;\n])/y;
const DEEPEST = 50;
// deno-fmt-ignore
const SPECIAL_NAMES = [
  "end", "if", "else", "and", "or", "not", "case", "for", "while", "begin", "switch", "command", "break", "continue",
  "builtin", "exec", "function", "time",
] as const;
const BY_LENGTH = Array.from({ length: 9 }, (_, length) => SPECIAL_NAMES.filter((name) => name.length === length));
const TAB = 9, NEWLINE = 10, BLANK = 32, HASH = 35, OPENER = 40, CLOSER = 41, DASH = 45, SEMICOLON = 59;

/** `else` is an `if` past its last `else`; `(` is a substitution among arguments, `list(` one in a header. */
type Open = "if" | "else" | "while" | "for" | "begin" | "switch" | "case" | "(" | "list(";

/** The words from `start` on, just after `function`, if none needs more than its quotes removed; and where they end. */
export function skimHeader(source: string, start: number): { words: string[]; end: number } | undefined {
  const words: string[] = [];
  let at = start;
  for (; (HEADER_WORD.lastIndex = at, HEADER_WORD.test(source)); at = HEADER_WORD.lastIndex) {
    while (source.charCodeAt(at) === 32) at++;
    const quotes = source[at] === "'" || source[at] === '"' ? 1 : 0;
    words.push(source.slice(at + quotes, HEADER_WORD.lastIndex - quotes));
  }
  // An option in place of the name asks for help.
  const isSound = words.length > 0 && !words[0].startsWith("-") && (source[at] === "\n" || source[at] === ";");
  return isSound ? { words: words.slice(), end: at + 1 } : undefined;
}

/** The offset of the `end` of the function whose body starts at `start`, if the body is certainly faultless. */
export function skimBody(source: string, start: number): number | undefined {
  const open: Open[] = [];
  let next: "statement" | "command" | "arguments" | "list" = "statement";
  for (let at = start; at >= 0 && open.length < DEEPEST;) {
    const innermost = open.length > 0 ? open[open.length - 1] : undefined;
    if (next === "arguments" || next === "list") {
      at = past(next === "list" ? WORDS : ARGUMENTS, source, at);
      const code = source.charCodeAt(at);
      if (code === NEWLINE || code === SEMICOLON || (code === HASH && source[at - 1] === " ")) next = "statement";
      else if (code === OPENER) {
        open.push(next === "list" ? "list(" : "(");
        next = "command";
        at++;
      } else if (code === CLOSER && (innermost === "(" || innermost === "list(")) {
        next = open.pop() === "(" ? "arguments" : "list";
        at++;
      } else if (next === "arguments") {
        at = past(JOINT, source, at);
        next = "command";
      } else return;
      continue;
    }
    const isFirst: boolean = next === "statement";
    const nameStart = isFirst ? pastGap(source, at) : pastBlanks(source, at);
    if ((at = pastName(source, nameStart)) < 0) return;
    const name = specialName(source, nameStart, at);
    if (innermost === "switch" && name !== "case" && name !== "end") return;
    next = "statement";
    switch (name) {
      case "end":
        if (!isFirst || !endsLine(source, at) || innermost === "(" || innermost === "list(") return;
        if (open.pop() === undefined) return nameStart;
        break;
      case "else":
        if (!isFirst || innermost !== "if") return;
        if (endsLine(source, at)) open[open.length - 1] = "else";
        else {
          at = past(ELSE_IF, source, at);
          next = "command";
        }
        break;
      case "case":
        if (!isFirst || (innermost !== "switch" && innermost !== "case")) return;
        open[open.length - 1] = name;
        next = "list";
        break;
      case "if":
      case "while":
        open.push(name);
        next = "command";
        break;
      case "begin":
        if (!endsLine(source, at)) return;
        open.push(name);
        break;
      case "switch":
        at = past(SUBJECT, source, at);
        open.push(name);
        break;
      case "for":
        at = past(LOOP_VARIABLE, source, at);
        open.push(name);
        next = "list";
        break;
      case "and":
      case "or":
      case "not":
        if (!isFirst && name !== "not") return;
        next = "command";
        break;
      case "command":
        at = past(PROGRAM, source, at);
        next = "arguments";
        break;
      case "break":
      case "continue":
        if (open.includes("(") || open.includes("list(") || !(open.includes("while") || open.includes("for"))) return;
        next = "arguments";
        break;
      case "builtin":
      case "exec":
      case "function":
      case "time":
        return;
      default:
        next = "arguments";
    }
  }
}

/** -1 if the pattern does not match here. */
function past(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : -1;
}

// Over a few characters, a loop is quicker than calling on a pattern.
function pastBlanks(source: string, at: number): number {
  while (source.charCodeAt(at) === BLANK || source.charCodeAt(at) === TAB) at++;
  return at;
}

function endsLine(source: string, at: number): boolean {
  const code = source.charCodeAt(pastBlanks(source, at));
  return code === NEWLINE || code === SEMICOLON;
}

/** Passes the blanks, ends of lines and comments between two statements. */
function pastGap(source: string, at: number): number {
  for (; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === HASH && (at = source.indexOf("\n", at)) < 0) return source.length;
    if (code !== HASH && code !== BLANK && code !== TAB && code !== NEWLINE && code !== SEMICOLON) break;
  }
  return at;
}

/** -1 unless a whole word of letters, digits and `_./-` is here, which starts with neither a digit nor a dash. */
function pastName(source: string, start: number): number {
  for (let at = start; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if ((code | 32) >= 97 && (code | 32) <= 122 || code === 95 || code === 46 || code === 47) continue;
    if (at === start) break;
    if (code === DASH || code >= 48 && code <= 57) continue;
    return code === BLANK || code === TAB || code === NEWLINE || code === SEMICOLON || code === CLOSER ? at : -1;
  }
  return -1;
}

/** Compares in place, since cutting the word out and hashing it would take as long as all the rest. */
function specialName(source: string, start: number, end: number): typeof SPECIAL_NAMES[number] | undefined {
  if (end - start >= BY_LENGTH.length) return;
  const names = BY_LENGTH[end - start], first = source.charCodeAt(start);
  for (let index = 0; index < names.length; index++) {
    if (names[index].charCodeAt(0) === first && source.startsWith(names[index], start)) return names[index];
  }
}
