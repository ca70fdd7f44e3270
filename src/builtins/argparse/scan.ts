// Sorts a script's arguments into options and operands, by getopt_long_only's rules.
import { type Message, msg } from "../../i18n/message.ts";
import { after } from "../../text/characters.ts";
import { parseInteger } from "../../text/integers.ts";
import { checkItems } from "../limits.ts";
import type { Spec, Specs } from "./specs.ts";

export interface Rules {
  /** Where unknown options go; without it they are errors. */
  readonly unknownTo: "operands" | "options" | undefined;
  readonly unknownTakes: Spec["takes"];
  /** Long options need both dashes and their whole name. */
  readonly isStrict: boolean;
  readonly stopsAtOperand: boolean;
}

/** A value that its option's validator has yet to judge. */
export interface Check {
  readonly validator: string;
  readonly name: string;
  readonly value: string;
}

export class Scan {
  readonly values: Map<Spec, string[]> = new Map();
  readonly operands: string[] = [];
  /** The options as they were written, with their values. */
  readonly options: string[] = [];
  readonly checks: Check[] = [];
  /** What ended the scan early. The checks of earlier options come first. */
  problem: Message | undefined;

  constructor(
    private readonly specs: Specs,
    private readonly rules: Rules,
    private readonly args: readonly string[],
    private at: number,
  ) {
    while (this.at < args.length && !this.problem) {
      const word = args[this.at++];
      if (word === "--") break;
      if (word.length > 1 && word[0] === "-") this.option(word);
      else if (this.operands.push(word) && rules.stopsAtOperand) break;
    }
    while (this.at < args.length) this.operands.push(args[this.at++]);
  }

  private option(word: string): void {
    const hasTwoDashes = word[1] === "-";
    const mayBeLong = hasTwoDashes || !this.rules.isStrict && !this.specs.byShort.has(word.slice(1, after(word, 1)));
    if (!mayBeLong) return this.shortOptions(word);
    const equals = word.indexOf("=");
    const spec = this.findLong(word.slice(hasTwoDashes ? 2 : 1, equals < 0 ? undefined : equals));
    if (!spec && !hasTwoDashes) return this.shortOptions(word);
    if (!spec && this.isSettledAsUnknown(word)) return;
    const takes = spec?.takes ?? this.rules.unknownTakes;
    if (equals >= 0 && takes === "nothing") {
      this.problem = msg("%s: option does not take an argument", word);
      return;
    }
    const detached = equals < 0 && takes === "value" ? this.nextValue(word) : undefined;
    if (spec) this.record(spec, spec.long!, "--", equals < 0 ? detached : word.slice(equals + 1));
    const list = this.listFor(spec);
    list?.push(word);
    if (detached !== undefined) list?.push(detached);
  }

  private findLong(name: string): Spec | undefined {
    const exact = this.specs.byLong.get(name);
    if (exact || this.rules.isStrict || name === "") return exact;
    const candidates = [...this.specs.byLong.values()].filter((spec) => spec.long!.startsWith(name));
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** The letters of one word stay together in `$argv_opts`; each that goes to `$argv` becomes a word of its own. */
  private shortOptions(word: string): void {
    let toOptions = "";

    let detached: string | undefined;
    let list: string[] | undefined;
    for (let column = 1, end; column < word.length; column = end) {
      checkItems(column);
      end = after(word, column);
      const letter = word.slice(column, end);
      const spec = this.specs.byShort.get(letter);
      if (!spec && this.isSettledAsUnknown(word)) return;
      const takes = spec?.takes ?? this.rules.unknownTakes;
      const attached = takes === "nothing" ? "" : word.slice(end);
      end += attached.length;
      if (takes === "value" && attached === "") detached = this.nextValue(`-${letter}`);
      if (spec) this.record(spec, letter, "-", attached || detached);
      list = this.listFor(spec);
      if (list === this.options) toOptions += letter + attached;
      else list?.push(`-${letter}${attached}`);
    }
    if (toOptions) this.options.push(`-${toOptions}`);

    if (detached !== undefined) list?.push(detached);
  }

  /** Takes a word with an unknown option as a number, or refuses it. False if it is to be passed on. */
  private isSettledAsUnknown(word: string): boolean {
    const { numeric } = this.specs;
    if (numeric && parseInteger(word.slice(1)) !== undefined) {
      this.record(numeric, numeric.short ?? numeric.long!, "", word.slice(1));
      this.listFor(numeric)?.push(word);
    } else if (this.rules.unknownTo) return false;
    else this.problem = msg("%s: unknown option", word);
    return true;
  }

  private nextValue(option: string): string | undefined {
    if (this.at === this.args.length) this.problem = msg("%s: option requires an argument", option);
    return this.args[this.at++];
  }

  private listFor(spec: Spec | undefined): string[] | undefined {
    if (spec) return spec.isDeleted ? undefined : this.options;
    return this.rules.unknownTo === "operands" ? this.operands : this.options;
  }

  private record(spec: Spec, name: string, dashes: string, value: string | undefined): void {
    if (spec.validator && value !== undefined) this.checks.push({ validator: spec.validator, name, value });
    // An option such as `#lines` is a flag by its name, and has a value only as `-20`.
    const isFlag = spec.takes === "nothing" && value === undefined;
    const earlier = spec.accumulates || isFlag ? this.values.get(spec) : undefined;
    const item = isFlag ? dashes + name : spec.accumulates ? value ?? "" : value;
    if (earlier) earlier.push(item!);
    else this.values.set(spec, item === undefined ? [] : [item]);
  }
}
