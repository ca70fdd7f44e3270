import type { Shell } from "../interp/runtime/shell.ts";
import { compileRegex, RegexError } from "../regex/regex.ts";
import { unescapeVariable } from "./string/escape.ts";

export type Position = "command" | "anywhere";

export interface Abbreviation {
  readonly name: string;
  /** Matches in place of the name. */
  readonly regex?: string;
  /** The expansion, or the function that prints it. */
  readonly replacement: string;
  readonly isFunction?: boolean;
  readonly position: Position;
  /** If any are given, it expands only among their arguments. The empty one stands for no command. */
  readonly commands: readonly string[];
  readonly cursorMarker?: string;
  readonly description?: string;
  readonly isImported?: boolean;
}

/** Before fish 3.6, abbreviations were universal variables with names that start so. */
export const VARIABLE_PREFIX = "_fish_abbr_";

export class Abbreviations {
  /** Oldest first. One name may be defined for several sets of commands. */
  private readonly entries = new Map<string, Abbreviation>();

  constructor(private readonly shell: Shell) {}

  copy(subshell: Shell): Abbreviations {
    const copy = new Abbreviations(subshell);
    for (const [key, abbreviation] of this.entries) copy.entries.set(key, abbreviation);
    return copy;
  }

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  get all(): Abbreviation[] {
    return [...this.entries.values()];
  }

  get(name: string, commands: readonly string[]): Abbreviation | undefined {
    return this.entries.get(keyOf(name, commands));
  }

  add(abbreviation: Abbreviation): void {
    this.erase(abbreviation.name, abbreviation.commands);
    this.entries.set(keyOf(abbreviation.name, abbreviation.commands), abbreviation);
  }

  erase(name: string, commands: readonly string[]): boolean {
    return this.entries.delete(keyOf(name, commands));
  }

  /** Keeps its place in the order. */
  rename(old: Abbreviation, name: string): void {
    const renamed = this.all.map((entry) => entry === old ? { ...old, name } : entry);
    this.entries.clear();
    for (const entry of renamed) this.add(entry);
  }

  /** Those that apply to a word, newest first. `command` is the one that it is an argument of, or empty. */
  matching(word: string, position: Position, command: string): Abbreviation[] {
    return this.all.reverse().filter((entry) =>
      (entry.position === "anywhere" || position === "command") &&
      (entry.commands.length === 0 || entry.commands.includes(command)) &&
      (entry.regex === undefined ? entry.name === word : matchesWhole(entry.regex, word))
    );
  }

  has(word: string, position: Position, command: string): boolean {
    return this.matching(word, position, command).length > 0;
  }

  /** Takes in the abbreviations that an old fish saved. */
  importUniversal(): void {
    for (const [variable, { values }] of this.shell.variables.universal?.variables ?? []) {
      if (!variable.startsWith(VARIABLE_PREFIX)) continue;
      const name = unescapeVariable(variable.slice(VARIABLE_PREFIX.length));
      if (name) this.add({ name, replacement: values.join(" "), position: "command", commands: [], isImported: true });
    }
  }
}

function keyOf(name: string, commands: readonly string[]): string {
  return JSON.stringify([name, ...commands.toSorted()]);
}

function matchesWhole(pattern: string, word: string): boolean {
  try {
    return compileRegex(`\\A(?:${pattern})\\z`).find(word) !== undefined;
  } catch (error) {
    if (error instanceof RegexError) return false;
    throw error;
  }
}

export function abbreviationsOf(shell: Shell): Abbreviations {
  return shell.parts.abbreviations ??= new Abbreviations(shell);
}
