// Options are declared once; parsing, completions and help all read the declaration. The rules are getopt_long's.
import { type Message, msg } from "../../i18n/message.ts";

export interface Option {
  /** One letter, or several that mean the same. */
  readonly short?: string;
  /** The long names, where they are not just the option's key. Empty for none. */
  readonly long?: readonly string[];
  /** An optional value must be attached: `-xVALUE` or `--name=VALUE`. Left out, it reads as `true`. */
  readonly takes?: "value" | "optional";
  /** Values to offer in completion. */
  readonly choices?: readonly string[];
  /** One line for completion. An option without it is not offered. */
  readonly help?: string;
}

export type OptionTable = Readonly<Record<string, Option>>;

export interface OptionRules {
  /** Options end at the first operand; otherwise they may stand anywhere before `--`. */
  readonly stopAtOperand?: boolean;
  /** An unknown option ends the options and is the first operand, as a negative number is. */
  readonly unknownIsOperand?: boolean;
  /** Errors are followed by the place in the script and a pointer to help. */
  readonly trailer?: boolean;
  /** `-h` and `--help` are not added. */
  readonly withoutHelp?: boolean;
}

export interface Options<Table extends OptionTable = OptionTable> extends OptionRules {
  readonly table: Table;
  /** Made by `namesOf` when first needed. */
  names: Names | undefined;
  /** The runs of options that calls have begun with. */
  readonly openings: { readonly none: Opening; room: number };
}

/** The options' keys by their names. */
interface Names {
  readonly byShort: ReadonlyMap<string, string>;
  readonly byLong: ReadonlyMap<string, string>;
}

/** Words that are all options, parsed. */
interface Opening extends Pick<Parsed<OptionTable>, "flags" | "given"> {
  /** By the next word; null if that is not whole options. */
  longer: Map<string, Opening | null> | undefined;
}

type ValueOf<O> = O extends { takes: "value" } ? string : O extends { takes: "optional" } ? string | true : true;

export interface Parsed<Table extends OptionTable> {
  /** The last value of each option given. */
  readonly flags: { readonly [Key in keyof Table]?: ValueOf<Table[Key]> };
  /** Every option in the order given, for those that repeat or override each other. */
  readonly given: readonly GivenOption<keyof Table & string>[];
  readonly operands: string[];
}

export interface GivenOption<Key = string> {
  readonly key: Key;
  readonly value: string | true;
  /** How many operands came before it. */
  readonly position: number;
}

/** Thrown by `parseOptions`. Without a `problem`, help was asked for. */
export class OptionStop {
  constructor(readonly problem: Message | undefined, readonly trailer = false) {}
}

const HELP = "\0help";
const MOST_OPENINGS = 200, LONGEST_OPENING = 8;

export function declareOptions<const Table extends OptionTable>(table: Table, rules: OptionRules = {}): Options<Table> {
  const { stopAtOperand, unknownIsOperand, trailer, withoutHelp } = rules;
  const openings = { none: { flags: {}, given: [], longer: undefined }, room: MOST_OPENINGS };
  return { table, names: undefined, openings, stopAtOperand, unknownIsOperand, trailer, withoutHelp };
}

export function namesOf(options: Options): Names {
  return options.names ??= indexNames(options);
}

function indexNames({ table, withoutHelp }: Options): Names {
  const byShort = new Map<string, string>(), byLong = new Map<string, string>();
  if (!withoutHelp) {
    byShort.set("h", HELP);
    byLong.set("help", HELP);
  }
  for (const key in table) {
    for (const letter of table[key].short ?? "") byShort.set(letter, key);
    for (const name of table[key].long ?? [key]) byLong.set(name, key);
  }
  return { byShort, byLong };
}

/** Parses `args` from index `from`. */
export function parseOptions<Table extends OptionTable>(
  options: Options<Table>,
  args: readonly string[],
  from = 0,
): Parsed<Table> {
  // Most calls give options that an earlier one gave, and then only operands.
  let opening: Opening | null = options.openings.none;
  let at = from;
  for (; opening && at < args.length && isOption(args[at]) && args[at] !== "--"; at++) {
    const known: Opening | null | undefined = opening.longer?.get(args[at]);
    opening = known === undefined ? learn(options, opening, args.slice(from, at + 1)) : known;
  }
  let end = at;
  while (!options.stopAtOperand && end < args.length && !isOption(args[end])) end++;
  const isSeparated = end < args.length && args[end] === "--";
  if (!opening || !isSeparated && !options.stopAtOperand && end < args.length) return scan(options, args, from);
  const operands = !isSeparated ? args.slice(at) : end === at ? args.slice(at + 1) : without(args, at, end);
  return { flags: opening.flags, given: opening.given, operands } as unknown as Parsed<Table>;
}

function without(args: readonly string[], from: number, gap: number): string[] {
  const kept = args.slice(from + 1);
  for (let index = from; index < gap; index++) kept[index - from] = args[index];
  return kept;
}

function isOption(word: string): boolean {
  return word.length > 1 && word.charCodeAt(0) === 45;
}

function learn(options: Options, shorter: Opening, words: readonly string[]): Opening | null {
  const word = words[words.length - 1];
  if (options.openings.room === 0 || words.length > LONGEST_OPENING || word.length > 40) return null;
  options.openings.room--;
  let opening: Opening | null = null;
  try {
    const { flags, given, operands } = scan(options, words, 0);
    if (operands.length === 0) opening = { flags, given, longer: undefined };
  } catch (error) {
    if (!(error instanceof OptionStop)) throw error;
  }
  (shorter.longer ??= new Map()).set(word, opening);
  return opening;
}

function scan<Table extends OptionTable>(
  options: Options<Table>,
  args: readonly string[],
  from: number,
): Parsed<Table> {
  const flags: Record<string, string | true> = {};
  const given: GivenOption[] = [];
  let operands: string[] = [];
  let at = from;
  words: for (; at < args.length; at++) {
    const word = args[at];
    if (!isOption(word)) {
      if (options.stopAtOperand) break;
      operands.push(word);
      continue;
    }
    if (word === "--") {
      at++;
      break;
    }
    const isLong = word.charCodeAt(1) === 45;
    for (let column = 1; column < word.length; column++) {
      const equals = isLong ? word.indexOf("=") : -1;
      const key = isLong
        ? findLong(options, word.slice(2, equals < 0 ? undefined : equals))
        : namesOf(options).byShort.get(word[column]);
      if (key === undefined) {
        if (options.unknownIsOperand) break words;
        throw new OptionStop(msg("%s: unknown option", word), options.trailer);
      }
      const takes = key === HELP ? undefined : options.table[key].takes;
      let value: string | true = true;
      if (equals >= 0) {
        if (!takes) throw new OptionStop(msg("%s: option does not take an argument", word), options.trailer);
        value = word.slice(equals + 1);
      } else if (takes && !isLong && column + 1 < word.length) value = word.slice(column + 1);
      else if (takes === "value") {
        if (++at === args.length) {
          const name = isLong ? word : `-${word[column]}`;
          throw new OptionStop(msg("%s: option requires an argument", name), options.trailer);
        }
        value = args[at];
      }
      if (key === HELP) throw new OptionStop(undefined);
      flags[key] = value;
      given.push({ key, value, position: operands.length });
      if (isLong || takes) break;
    }
  }
  if (at < args.length) operands = operands.length === 0 ? args.slice(at) : operands.concat(args.slice(at));
  return { flags, given, operands } as unknown as Parsed<Table>;
}

/** A long name may be cut short while only one option begins so. */
function findLong(options: Options, name: string): string | undefined {
  const exact = namesOf(options).byLong.get(name);
  if (exact !== undefined) return exact;
  const keys = new Set<string>();
  for (const [long, key] of namesOf(options).byLong) if (long.startsWith(name)) keys.add(key);
  return keys.size === 1 ? [...keys][0] : undefined;
}
