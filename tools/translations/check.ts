// What can be wrong with a catalog.
import { type Catalog, translationsOf } from "./catalog.ts";
import type { Formatter, Use } from "./extract.ts";

export interface Flaw {
  readonly kind: "missing" | "stale" | "placeholders" | "spacing";
  readonly text: string;
}

/** What a translation must have in common with its original. Only `render` can take values out of order. */
function placeholdersOf(text: string, formatter: Formatter): string {
  if (formatter === "none") return "";
  if (formatter === "printf") return String(text.match(/%[-\d$.*]*.?|\\.?/gs));
  let next = 1;
  return [...text.matchAll(/%(?:%|(?:(\d)\$)?([sd]))/g)].filter(([, , type]) => type)
    .map(([, position, type]) => `${position ?? next++}${type}`).sort().join();
}

/** Code joins messages and lays them out by the space at their ends and by their tabs. */
function spacingOf(text: string): string {
  return JSON.stringify([/^\s*/.exec(text)![0], /\s*$/.exec(text)![0], text.split("\t").length]);
}

export function flawsOf(catalog: Catalog, messages: ReadonlyMap<string, readonly Use[]>): Flaw[] {
  const translations = translationsOf(catalog), flaws: Flaw[] = [];
  for (const [text, uses] of messages) {
    const translation = translations.get(text);
    if (translation === undefined) flaws.push({ kind: "missing", text });
    else if (uses.some(({ formatter }) => placeholdersOf(text, formatter) !== placeholdersOf(translation, formatter))) {
      flaws.push({ kind: "placeholders", text });
    } else if (spacingOf(text) !== spacingOf(translation)) flaws.push({ kind: "spacing", text });
  }
  for (const text of catalog.entries.keys()) if (text && !messages.has(text)) flaws.push({ kind: "stale", text });
  return flaws;
}
