// The .theme format: lines of a colour variable and its words. Nothing in it is ever expanded or run.
import { type Message, msg } from "../i18n/message.ts";

export const VARIANT_NAMES = ["light", "dark", "unknown"] as const;
export type VariantName = typeof VARIANT_NAMES[number];

export type Colors = ReadonlyMap<string, readonly string[]>;

export interface Variant {
  readonly name: VariantName;
  /** The terminal background that it was made for. */
  readonly background: string | undefined;
  readonly colors: Colors;
}

export interface ThemeFile {
  readonly title: string | undefined;
  /** At least one. A file without sections has only `unknown`. */
  readonly variants: readonly Variant[];
  /** Lines that were skipped, counted from 1. */
  readonly faults: readonly { readonly line: number; readonly message: Message }[];
}

export function isColorVariable(name: string): boolean {
  return /^fish_(?:pager_)?color_\w*$/.test(name);
}

interface Section {
  background?: string;
  readonly colors: Map<string, readonly string[]>;
}

export function parseTheme(text: string): ThemeFile {
  const shared: Section = { colors: new Map() };
  const sections = new Map<VariantName, Section>();
  const faults: { line: number; message: Message }[] = [];
  let title: string | undefined;
  let section = shared;

  const readLine = (line: string): Message | undefined => {
    const note = /^#\s*(name|preferred_background):\s*(.*)/.exec(line);
    const noted = note?.[2].replace(/^(['"])(.*)\1$/, "$2");
    if (note?.[1] === "name") title = noted;
    else if (note) section.background = noted;
    const words = splitWords(line);
    if (!words) return msg("A quote is not closed");
    if (words.length === 0) return;
    if (line.startsWith("[")) {
      const name = VARIANT_NAMES.find((name) => words.join(" ") === `[${name}]`);
      // The lines of a section that is not understood must not fall into the one before it.
      section = name && sections.get(name) || { colors: new Map() };
      if (!name) return msg("Expected [light], [dark] or [unknown]");
      sections.set(name, section);
    } else if (isColorVariable(words[0])) section.colors.set(words[0], words.slice(1));
    else return msg("Expected a fish_color_ or fish_pager_color_ variable");
  };
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const message = readLine(line.trim());
    if (message) faults.push({ line: index + 1, message });
  });

  if (sections.size === 0) sections.set("unknown", shared);
  const variants = [...sections].map(([name, { background, colors }]) => ({
    name,
    background: background ?? shared.background,
    colors: new Map([...shared.colors, ...colors]),
  }));
  return { title, variants, faults };
}

/** The variant for a terminal, or the nearest that the theme has. */
export function variantFor(theme: ThemeFile, wanted: string | undefined): Variant {
  const named = (name: string | undefined) => theme.variants.find((variant) => variant.name === name);
  return named(wanted) ?? named("unknown") ?? named("dark") ?? theme.variants[0];
}

/** One variable and its words, as a line of a theme or the arguments of `set`. */
export function formatColor(name: string, words: readonly string[]): string {
  const quote = (word: string) => /^[\w=:.,+-]+$/.test(word) ? word : `'${word.replace(/['\\]/g, "\\$&")}'`;
  return [name, ...words.map((word) => quote(word.replace(/[\0-\x1f\x7f]/g, " ")))].join(" ");
}

/** Undefined if a quote is left open. */
function splitWords(line: string): string[] | undefined {
  if (!/['"\\#]/.test(line)) return line === "" ? [] : line.split(/\s+/);
  const words: string[] = [];
  let word: string | undefined;
  let quote = "";
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    if (!quote && /\s/.test(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    if (character === "#" && word === undefined) break;
    word ??= "";
    const next = line[at + 1];
    if (character === "\\" && next && (!quote || next === quote || next === "\\")) word += line[++at];
    else if (character === quote) quote = "";
    else if (!quote && (character === "'" || character === '"')) quote = character;
    else word += character;
  }
  if (word !== undefined) words.push(word);
  return quote ? undefined : words;
}
