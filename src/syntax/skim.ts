// Vouches for a function body without building anything, several times faster than the parser could.
// It knows only the everyday part of the grammar, and gives up on whatever else it meets.

const PLAIN = String.raw`[^\s\0\x85\\'"(){}[\]$;|<>&#]`;
const SIMPLE = String.raw`\$\w|\[(?:[\w .-]|\$\w){0,100}\]`;
const PIECE = String.raw`${PLAIN}+|${SIMPLE}|'[^'\\]*'|"(?:[^"\\$[]|${SIMPLE}){0,1000}"|\\[nte\\'"$*]`;
const SPACE = String.raw`[ \t]|\\\n(?![ \t]*[#\\])`;
const REDIRECTION = String.raw` [12]?(?:>&[12](?=[ ;\n)])|(?:>>?|<) ?(?=[a-z/$"]))`;
const LINE_END = String.raw`(?=[ \t]*[;\n])`;

/** The bounds keep the matcher's own stack small. */
const GAP = /(?:[ \t\n;]+|#[^\n]*){0,1000}/y;
const NAME = /[A-Za-z_./][\w./-]*(?=[ \t;\n)])/y;
const WORDS = new RegExp(String.raw`(?:${PIECE}|${SPACE}){0,1000}`, "y");
const ARGUMENTS = new RegExp(String.raw`(?:${REDIRECTION}|${PIECE}|${SPACE}){0,1000}`, "y");
const ALONE = new RegExp(LINE_END, "y");
const ELSE_IF = / if(?= )/y;
const LOOP_VARIABLE = / \w+ in(?= )/y;
const SUBJECT = new RegExp(String.raw` ("?)\$\w+(?:\[\d+\])?\1${LINE_END}`, "y");
const PROGRAM = / (?!(?:break|continue)\b)[\w-]+(?=[ ;\n)])/y;
const JOINT = /(?:\|\|?|&&)[ \n]/y;
const HEADER_WORD = / +(?:[\w.:=,/+-]+|'[^'\\]*'|"[^"\\$]*")(?=[ ;\n])/y;
const DEEPEST = 50;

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
  let at = start;
  let next: "statement" | "command" | "arguments" | "list" = "statement";
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(source)) return false;
    at = pattern.lastIndex;
    return true;
  };

  while (open.length < DEEPEST) {
    const innermost = open.length > 0 ? open[open.length - 1] : undefined;
    if (next === "arguments" || next === "list") {
      skip(next === "list" ? WORDS : ARGUMENTS);
      const char = source[at];
      if (char === "\n" || char === ";" || (char === "#" && source[at - 1] === " ")) next = "statement";
      else if (char === "(") {
        open.push(next === "list" ? "list(" : "(");
        next = "command";
        at++;
      } else if (char === ")" && (innermost === "(" || innermost === "list(")) {
        next = open.pop() === "(" ? "arguments" : "list";
        at++;
      } else if (next === "arguments" && skip(JOINT)) next = "command";
      else return;
      continue;
    }
    const isFirst: boolean = next === "statement";
    if (isFirst) skip(GAP);
    while (source.charCodeAt(at) === 32 || source.charCodeAt(at) === 9) at++;
    const nameStart = at;
    if (!skip(NAME)) return;
    const name = source.slice(nameStart, at);
    if (innermost === "switch" && name !== "case" && name !== "end") return;
    next = "statement";
    switch (name) {
      case "end":
        if (!isFirst || !skip(ALONE) || innermost === "(" || innermost === "list(") return;
        if (open.pop() === undefined) return at - name.length;
        break;
      case "else":
        if (!isFirst || innermost !== "if") return;
        if (skip(ELSE_IF)) next = "command";
        else if (skip(ALONE)) open[open.length - 1] = "else";
        else return;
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
      case "switch":
        if (!skip(name === "begin" ? ALONE : SUBJECT)) return;
        open.push(name);
        break;
      case "for":
        if (!skip(LOOP_VARIABLE)) return;
        open.push(name);
        next = "list";
        break;
      case "and":
      case "or":
      case "not":
      case "command":
        if (!isFirst && (name === "and" || name === "or")) return;
        if (name === "command" && !skip(PROGRAM)) return;
        next = name === "command" ? "arguments" : "command";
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
