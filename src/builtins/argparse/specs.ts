// The little language in which a script declares its options.
import { type Message, msg } from "../../i18n/message.ts";
import { Failure } from "../../interp/builtin/call.ts";
import { memoize } from "../../text/memoize.ts";

const MAX_LONG_ONLY = 6400;

export interface Spec {
  /** Absent if users cannot give it. */
  readonly short: string | undefined;
  readonly long: string | undefined;
  /** What `--exclusive` may call it by: the short name, even one that users cannot give. */
  readonly letter: string | undefined;
  readonly takes: "nothing" | "value" | "optional";
  /** Every value is kept, not only the last. */
  readonly accumulates: boolean;
  /** Left out of `$argv_opts`. */
  readonly isDeleted: boolean;
  /** fish code that judges a value. */
  readonly validator: string | undefined;
  readonly variables: readonly string[];
}

export interface Specs {
  readonly byShort: ReadonlyMap<string, Spec>;
  readonly byLong: ReadonlyMap<string, Spec>;
  /** The option that `-123` stands for. */
  readonly numeric: Spec | undefined;
  /** Mistakes that are told and then passed over. */
  readonly warnings: readonly Message[];
}

/** Throws a `Failure` for a bad specification. */
export function compileSpecs(written: readonly string[]): Specs {
  return written.length === 0 ? compile([]) : compileJoined(written.join("\0"));
}

const compileJoined = memoize((joined) => compile(joined.split("\0")));

function compile(written: readonly string[]): Specs {
  const byShort = new Map<string, Spec>();
  const byLong = new Map<string, Spec>();
  let numeric: { spec: Spec; letter: string } | undefined;
  let longOnly = 0;
  const warnings: Message[] = [];
  for (const text of written) {
    const { spec, numericLetter } = parseSpec(text, numeric?.letter, warnings);
    if (numericLetter) numeric = { spec, letter: numericLetter };
    if (spec.long !== undefined) {
      if (byLong.has(spec.long)) reject(msg("Long flag '%s' already defined", spec.long));
      byLong.set(spec.long, spec);
    }
    if (spec.short !== undefined) {
      if (byShort.has(spec.short)) reject(msg("Short flag '%s' already defined", spec.short));
      byShort.set(spec.short, spec);
    } else if (++longOnly > MAX_LONG_ONLY) reject(msg("Too many long-only options"));
  }
  return { byShort, byLong, numeric: numeric?.spec, warnings };
}

function reject(reason: Message): never {
  throw new Failure(reason);
}

/** Scripts nearly always name options in ASCII, and patterns with Unicode classes are slow to build. */
function isAlphanumeric(character: string): boolean {
  return character < "\x80" ? /[a-z\d]/i.test(character) : new RegExp("[\\p{Alphabetic}\\p{N}]", "u").test(character);
}

function parseSpec(
  text: string,
  earlierNumeric: string | undefined,
  warnings: Message[],
): { spec: Spec; numericLetter: string | undefined } {
  const characters = [...text];
  const invalidAt = (at: number) => msg("Invalid option spec '%s' at char '%s'", text, characters[at]);
  const [first, second] = characters;
  if (first === undefined) reject(msg("An option spec must have at least a short or a long flag"));
  if (!isAlphanumeric(first) && first !== "#" && (first !== "/" || second === undefined)) {
    reject(msg("Short flag '%s' invalid, must be alphanum or '#'", first));
  }
  if (text === "#") reject(invalidAt(0));

  const hasSeparator = first !== "/" && second !== undefined && "/-#".includes(second);
  const nameStart = hasSeparator ? 2 : first === "#" || first === "/" ? 1 : 0;
  let at = nameStart;
  while (at < characters.length && (isAlphanumeric(characters[at]) || "-_".includes(characters[at]))) at++;
  const isNumeric = first === "#" || second === "#";
  if (at === nameStart && at === characters.length && !(hasSeparator && second === "#")) reject(invalidAt(at - 1));
  if (isNumeric && earlierNumeric) reject(msg("Implicit int flag '%s' already defined", earlierNumeric));

  const letter = hasSeparator || nameStart === 0 && at === 1 ? first : undefined;
  const short = second === "-" || first === "#" ? undefined : letter;
  // A letter with nothing after it serves as the long name too.
  const long = (hasSeparator || !letter || second === undefined) && characters.slice(nameStart, at).join("") ||
    undefined;

  const rest = characters.slice(at).join("");
  if (isNumeric && /^[^!&]/.test(rest)) {
    reject(msg("Implicit int short flag '%s' does not allow modifiers like '%s'", first, characters[at]));
  }
  const [modifiers, value, deleted] = /^(=[?+*]?)?(&?)/.exec(rest)!;
  const takes = value === "=?" || value === "=*" ? "optional" : value || second === "#" ? "value" : "nothing";
  const tail = rest.slice(modifiers.length);
  if (tail !== "" && tail[0] !== "!") reject(invalidAt(at + modifiers.length));
  if (tail !== "" && takes === "nothing" && !isNumeric) warnings.push(invalidAt(at + modifiers.length));
  return {
    spec: {
      short,
      long,
      letter,
      takes,
      accumulates: value === "=+" || value === "=*",
      isDeleted: deleted !== "",
      validator: tail.slice(1) || (isNumeric ? "_validate_int" : undefined),
      variables: [...new Set([short, long])].flatMap((name) => name ? `_flag_${name.replaceAll("-", "_")}` : []),
    },
    numericLetter: isNumeric ? first : undefined,
  };
}
