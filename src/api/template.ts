// Turns a template literal into a script. Values travel in variables and never as text, so none can be read as code.

/** What `$` takes between `${` and `}`. */
export type Value = string | number | bigint | readonly (string | number | bigint)[];

export interface Filled {
  readonly script: string;
  readonly variables: ReadonlyMap<string, string[]>;
}

/** What is open at some point of a script: a quote, a substitution or a comment. */
type Opening = "'" | '"' | "(" | "#";

/** Follows `text`, and says whether it ends in a backslash that would escape what comes next. */
function follow(text: string, open: Opening[], isStart: boolean): boolean {
  for (let at = 0; at < text.length; at++) {
    const character = text[at], inner = open.at(-1);
    if (inner === "#") {
      if (character === "\n") open.pop();
    } else if (character === "\\") {
      if (++at === text.length) return true;
    } else if (inner === "'" || inner === '"') {
      if (character === inner) open.pop();
      else if (inner === '"' && text.startsWith("$(", at)) open.push(text[++at] as "(");
    } else if (character === ")") open.pop();
    else if (character === "'" || character === '"' || character === "(") open.push(character);
    else if (character === "#" && (at === 0 ? isStart : /[\s;|&(]/.test(text[at - 1]))) open.push("#");
  }
  return false;
}

function itemsOf(value: Value): string[] {
  return [value].flat().map((item: unknown) => {
    if (!["string", "number", "bigint"].includes(typeof item)) {
      throw new TypeError(`A value in a command must be a string, a number or an array of those, not ${typeof item}`);
    }
    if (String(item).includes("\0")) throw new TypeError("A value in a command cannot hold a NUL character");
    return String(item);
  });
}

export function fillTemplate(pieces: TemplateStringsArray, values: readonly Value[]): Filled {
  if (!Array.isArray(pieces?.raw)) throw new TypeError("$ is a template tag: write $`command`, or call run(script)");
  const variables = new Map<string, string[]>(), open: Opening[] = [];
  let script = "";
  pieces.raw.forEach((raw, index) => {
    // The script is taken as typed, but for the backslash that a template literal needs before a backtick.
    const text = raw.replace(/\\([^])/g, (escape: string, next: string) => next === "`" ? next : escape);
    const endsInEscape = follow(text, open, index === 0);
    script += text;
    if (index === values.length) return;
    if (endsInEscape || open.at(-1) !== "'" && /(^|[^\\])(\\\\)*\$$/.test(text)) {
      throw new TypeError("A value in a command cannot come straight after $ or a backslash");
    }
    const name = `__shoal_value_${index}`;
    variables.set(name, itemsOf(values[index]));
    // The empty quotes end the variable's name.
    script += open.at(-1) === "'" ? `'"$${name}"'` : `$${name}""`;
  });
  return { script, variables };
}
