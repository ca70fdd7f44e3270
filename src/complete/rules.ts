// What `complete` has been told about each command.
import type { Shell } from "../interp/runtime/shell.ts";
import { globMatcher } from "../text/glob.ts";
import type { Term } from "./read/usage.ts";

export type OptionStyle = "short" | "old" | "long";

export const STYLE_FLAGS = { short: "-s", old: "-o", long: "-l" } as const;

export interface OptionName {
  readonly style: OptionStyle;
  /** Without dashes. */
  readonly name: string;
}

/** Where a table's rules hold: a pattern for the operands before the cursor, joined by spaces. */
export class OperandPattern {
  private regex: RegExp | undefined;

  constructor(readonly pattern: string) {}

  matches(operands: readonly string[]): boolean {
    return (this.regex ??= new RegExp(`^(?:${this.pattern})$`, "s")).test(operands.join(" "));
  }
}

/** One option of a command or, without `option`, its operands. */
export interface Rule {
  readonly option?: OptionName;
  /** Source code for the candidates. */
  readonly candidates: string;
  /** Further candidates, which are only data. */
  readonly terms?: readonly Term[];
  readonly description: string;
  readonly place?: OperandPattern;
  readonly conditions: readonly string[];
  readonly requiresParameter?: boolean;
  readonly noFiles?: boolean;
  readonly forcesFiles?: boolean;
  readonly keepsOrder?: boolean;
}

/** A command's name, or a pattern for its whole path. */
export interface Target {
  readonly isPath: boolean;
  readonly name: string;
}

export interface RuleSet extends Target {
  /** Oldest first. */
  rules: Rule[];
}

export function spell({ style, name }: OptionName): string {
  return (style === "long" ? "--" : "-") + name;
}

export function optionName(written: string): OptionName {
  if (written.startsWith("--")) return { style: "long", name: written.slice(2) };
  return { style: written.length === 2 ? "short" : "old", name: written.slice(1) };
}

export class Rules {
  private readonly sets = new Map<string, RuleSet>();
  /** Commands whose completions were all erased, so that none are derived for them. */
  readonly erased: Set<string> = new Set();
  /** Those erased while they had none, which asks that their file stay unread. */
  readonly declined: Set<string> = new Set();
  /** How many completions are under way, each inside another. */
  depth = 0;

  constructor(private readonly shell: Shell) {}

  copy(subshell: Shell): Rules {
    const copy = new Rules(subshell);
    for (const [key, set] of this.sets) copy.sets.set(key, { ...set, rules: set.rules.slice() });
    for (const name of this.erased) copy.erased.add(name);
    for (const name of this.declined) copy.declined.add(name);
    copy.depth = this.depth;
    return copy;
  }

  get all(): Iterable<RuleSet> {
    return this.sets.values();
  }

  add(target: Target, rule: Rule): void {
    const key = keyOf(target);
    if (!this.sets.has(key)) this.sets.set(key, { ...target, rules: [] });
    this.sets.get(key)!.rules.push(rule);
  }

  eraseOption(target: Target, { style, name }: OptionName): void {
    const set = this.sets.get(keyOf(target));
    if (set) set.rules = set.rules.filter(({ option }) => option?.style !== style || option.name !== name);
  }

  remove(name: string, unwanted: ReadonlySet<Rule>): void {
    const set = this.sets.get(keyOf({ isPath: false, name }));
    if (set) set.rules = set.rules.filter((rule) => !unwanted.has(rule));
  }

  erase(target: Target): void {
    const wasDefined = this.sets.delete(keyOf(target));
    if (target.isPath) return;
    this.shell.state.wraps.delete(target.name);
    this.erased.add(target.name);
    if (!wasDefined) this.declined.add(target.name);
  }

  /** The rules for a command, newest first; a copy, since conditions may change them. */
  find(name: string, path: string | undefined): Rule[] {
    const named = this.sets.get(keyOf({ isPath: false, name }))?.rules ?? [];
    const byPath = [...this.all].filter((set) => set.isPath && path !== undefined && globMatcher(set.name)(path));
    return named.concat(byPath.flatMap((set) => set.rules)).reverse();
  }
}

function keyOf({ isPath, name }: Target): string {
  return (isPath ? "p" : "c") + name;
}

export function rulesOf(shell: Shell): Rules {
  return shell.parts.rules ??= new Rules(shell);
}
