// bash's `[[ … ]]`, as `test` and `string match`.
import { type Source, Untranslatable } from "./source.ts";
import { asPattern, asString, quoted, type Word } from "./word.ts";

/** A command, or a chain of them joined by `&&` or `||`. */
export interface Chain {
  readonly code: string;
  readonly isCompound?: boolean;
}

export function grouped({ code, isCompound }: Chain): string {
  return isCompound ? `begin; ${code}; end` : code;
}

/** Reads from just after `[[`. */
export function condition(source: Source, readWord: () => Word): Chain {
  const take = (pattern: RegExp) => {
    source.take(/(?:\s|\\\n)*/y);
    return source.take(pattern);
  };
  const operand = (): Word => {
    source.skipBlanks();
    const word = source.peek(/\]\](?![^\s;&|)])/y) ? [] : readWord();
    if (word.length === 0) throw new Untranslatable("condition");
    return word;
  };
  const joined = (operator: string, pattern: RegExp, next: () => Chain): Chain => {
    const parts = [next()];
    while (take(pattern)) parts.push(next());
    return parts.length === 1 ? parts[0] : { code: parts.map(grouped).join(` ${operator} `), isCompound: true };
  };
  const either = (): Chain => joined("||", /\|\|/y, () => joined("&&", /&&/y, () => source.nested(primary)));
  const closed = (closer: RegExp): Chain => {
    const chain = either();
    if (!take(closer)) throw new Untranslatable("condition");
    return chain;
  };

  function primary(): Chain {
    if (take(/!(?=\s)/y)) return { code: `not ${grouped(source.nested(primary))}` };
    if (take(/\(/y)) return closed(/\)/y);
    const unary = take(/-[bcdefgGhkLnOprsStuvwxz](?=\s)/y)?.[0];
    const left = asString(operand());
    if (unary) return { code: unary === "-v" ? `set -q ${left}` : `test ${unary} ${left}` };
    const operator = take(/(?:[=!]=|=~?|-(?:eq|ne|[lg][te]|[no]t|ef))(?=\s)/y)?.[0];
    if (!operator) return { code: `test -n ${left}` };
    if (operator === "=~") return { code: `string match -qr -- ${regularExpression()} ${left}` };
    const right = operand();
    const pattern = operator[0] === "-" ? undefined : asPattern(right, "condition");
    if (pattern) return { code: `${operator === "!=" ? "not " : ""}string match -q -- ${pattern} ${left}` };
    return { code: `test ${left} ${operator === "==" ? "=" : operator} ${asString(right)}` };
  }

  function regularExpression(): string {
    const text = take(/(?:[^\s\\]|\\.)+/y)?.[0] ?? "";
    if (/^\$\w+$/.test(text)) return `"${text}"`;
    if (!text || /['"`]|\$[\w{(]/.test(text)) throw new Untranslatable("condition");
    return quoted(text);
  }

  return closed(/\]\]/y);
}
