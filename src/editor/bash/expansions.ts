// bash's `${…}` and arithmetic, in Shoal's words.
import { type Piece, quoted } from "./word.ts";
import { type Phrase, Untranslatable } from "./source.ts";

type Expansion = Pick<Piece, "kind" | "text">;

const SPECIAL: Readonly<Record<string, string>> = {
  "?": "$status",
  $: "$fish_pid",
  "!": "$last_pid",
  "#": "$(count $argv)",
  "0": "$(status filename)",
  RANDOM: "$(random)",
};

const value = (text: string): Expansion => ({ kind: "value", text });

export function variable(name: string): Expansion {
  if (name === "@" || name === "*") return { kind: name === "@" ? "list" : "value", text: "$argv" };
  if (/^(BASH_|PIPESTATUS|OPTARG|OPTIND)/.test(name)) throw new Untranslatable();
  return value(Object.hasOwn(SPECIAL, name) ? SPECIAL[name] : /^\d/.test(name) ? `$argv[${name}]` : `$${name}`);
}

/** What stands between `${` and `}`. */
export function parameter(inside: string): Expansion {
  const [, length, name, index, rest] = /^(#(?=.))?(\w+|[?$!#@*])(?:\[([^\]]*)\])?(.*)$/s.exec(inside) ?? [];
  if (!name) throw new Untranslatable();
  const subject = index === undefined ? variable(name) : item(name, index);
  if (!length && /^(:?-)?$/.test(rest)) return subject;
  if (length && !rest) {
    return value(subject.kind === "list" ? `$(count ${subject.text})` : `$(string length -- "${subject.text}")`);
  }
  const command = subject.kind === "value" && !length && operation(rest, `"${subject.text}"`);
  if (!command) throw new Untranslatable(phraseOf(rest));
  return value(`$(${command})`);
}

function item(name: string, index: string): Expansion {
  if (index === "@" || index === "*") return { kind: index === "@" ? "list" : "value", text: `$${name}` };
  if (!/^-?\d+$/.test(index)) throw new Untranslatable("index");
  return value(`$${name}[${index.startsWith("-") ? index : Number(index) + 1}]`);
}

function operation(operator: string, subject: string): string | undefined {
  const without = (pattern: string) => `string replace -r -- ${quoted(pattern)} '' ${subject}`;
  const asRegex = (text: string) => text.replace(/[.+^|()]/g, "\\$&");
  if (operator === "##*/") return `path basename -- ${subject}`;
  if (operator === "%.*") return `path change-extension -- '' ${subject}`;
  if (operator === "%/*") return without("/[^/]*$");
  if (operator === "##*.") return without(".*\\.");
  if (operator === "^^" || operator === ",,") return `string ${operator === "^^" ? "upper" : "lower"} -- ${subject}`;
  const fallback = /^:-((?:[^$`'"\\{}~[]|\$[a-z_])+)$/i.exec(operator)?.[1];
  if (fallback) return `test -n ${subject} && printf %s ${subject} || printf %s "${fallback}"`;
  const [, sign, text] = /^(%%?|##?|\/\/?(?![#%]))([^*?[\]$`'"\\{}~&]+)$/.exec(operator) ?? [];
  if (!sign) return undefined;
  if (sign[0] !== "/") return without(sign[0] === "%" ? `${asRegex(text)}$` : `^${asRegex(text)}`);
  const [old, ...replacement] = text.split("/");
  return `string replace ${sign === "//" ? "-a " : ""}-- ${quoted(old)} ${quoted(replacement.join("/"))} ${subject}`;
}

export function phraseOf(parameter: string): Phrase | undefined {
  const rules = [[/^\w*:?[-=+?]/, "fallback"], [/^\w*\//, "replace"], [/^\w*[%#]/, "trim"], [/\[/, "index"]] as const;
  return rules.find(([pattern]) => pattern.test(parameter))?.[1];
}

/** A `math` command for an integer expression. */
export function arithmetic(expression: string): string {
  const tokens = expression.match(/\$\{\w+\}|\$?\w+|\*\*|\+\+|--|\S/g) ?? [];
  const terms = tokens.map((token) => {
    if (/^([1-9]\d*|0|[-+*/%()])$/.test(token)) return token;
    if (token === "**") return "^";
    const name = /^(?:\$\{?(?=\w)|(?=[a-z_]))(\w+)/i.exec(token)?.[1];
    if (!name) throw new Untranslatable("arithmetic");
    return variable(name).text;
  });
  const text = terms.join(" ").replaceAll("( ", "(").replaceAll(" )", ")");
  // `math` drops the fraction only at the end, so a division must be the last step.
  const division = terms.indexOf("/");
  const isLast = division === terms.length - 2 && !/ [-+] /.test(withoutGroups(terms.slice(0, division).join(" ")));
  if (terms.length === 0 || division >= 0 && !isLast) throw new Untranslatable("arithmetic");
  return `math ${division >= 0 ? "-s0 " : ""}${text.startsWith("-") ? "-- " : ""}"${text}"`;
}

function withoutGroups(text: string): string {
  const shorter = text.replace(/\([^()]*\)/g, "1");
  return shorter === text ? text : withoutGroups(shorter);
}

const COMPARISONS = { "<": "-lt", "<=": "-le", ">": "-gt", ">=": "-ge", "==": "-eq", "!=": "-ne" };

/** An expression as an argument. */
function number(expression: string): string {
  const command = arithmetic(expression);
  return /^math "(\$?\w+)"$/.exec(command)?.[1] ?? `(${command})`;
}

/** What stands between `((` and `))` as a command. `assign` gives the start of a `set` command for a variable. */
export function arithmeticCommand(expression: string, assign: (name: string) => string): string {
  const text = expression.trim().replace(/^(\+\+|--)(\w+)$/, "$2$1").replace(/^(\w+)([-+])\2$/, "$1$2=1");
  const [, name, operator, operand] = /^(\w+)\s*([-+*/%]?)=(?!=)(.*)$/s.exec(text) ?? [];
  if (name) {
    const right = /^\s*\w+$/.test(operand) ? operand : `(${operand})`;
    return `${assign(name)} ${number(operator ? `${name} ${operator} ${right}` : operand)}`;
  }
  const [left, comparison = "!=", right = "0", more] = text.split(/([<>]=?|[=!]=)/);
  if (more) throw new Untranslatable("arithmetic");
  return `test ${number(left)} ${COMPARISONS[comparison as keyof typeof COMPARISONS]} ${number(right)}`;
}

/** The header for `for ((i = A; i < B; i++))`. */
export function countingLoop(header: string): string {
  const [, name, first, comparison, last] =
    /^\s*(\w+)\s*=([^;]+);\s*\1\s*(<=?)([^;]+);\s*(?:\1\+\+|\+\+\1)\s*$/.exec(header) ?? [];
  if (!name) throw new Untranslatable("for");
  const end = comparison === "<=" ? number(last) : /^\s*\d+\s*$/.test(last) ? Number(last) - 1 : number(`${last} - 1`);
  return `for ${name} in (seq ${number(first)} ${end})`;
}
