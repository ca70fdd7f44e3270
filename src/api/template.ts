// What a run is to do. A template's values lie beside its text and never in it, so none can be read as code.
import { escape } from "../syntax/escape.ts";
import { VALUE_MARK } from "../syntax/features.ts";
import { DEFAULT_FEATURES, parse } from "../syntax/parser.ts";
import type { TemplateValues } from "../syntax/tree.ts";
import { withoutLastNewline } from "./lines.ts";
import { pathOf } from "./options.ts";
import type { Result } from "./results.ts";
import type { Value } from "./tag.ts";

export interface Script {
  readonly text: string;
  readonly values?: TemplateValues;
  /** For `exec`: the program, which is the first of `$argv`. */
  readonly program?: string;
  /** As the caller's own errors show it. */
  show(): string;
}

export function plainScript(text: string): Script {
  if (typeof text !== "string") throw new TypeError("The script must be a string");
  return { text, show: () => text };
}

function spell(words: readonly string[]): string {
  return words.map((word) => escape(word)).join(" ");
}

export function programScript(program: string, args: readonly string[]): Script {
  return { text: "command $argv", program, show: () => spell([program, ...args]) };
}

function isResult(item: unknown): item is Result {
  return typeof item === "object" && item !== null && "stdoutBytes" in item && "stdout" in item;
}

function textOf(item: unknown): string {
  if (["string", "number", "bigint"].includes(typeof item)) return String(item);
  if (item instanceof URL) return item.protocol === "file:" ? pathOf(item) : item.href;
  if (item instanceof Promise) throw new TypeError("A value in a command cannot be a promise; await it first");
  if (!isResult(item)) {
    const kind = item === null ? "null" : typeof item;
    throw new TypeError(`A value in a command must be a string, a number, a URL, a result or an array, not ${kind}`);
  }
  if (item.truncated) throw new TypeError("A value in a command cannot be a result that was truncated");
  return withoutLastNewline(item.stdout);
}

function itemsOf(value: Value): string[] {
  const items = [value].flat().map(textOf);
  if (items.some((item) => item.includes("\0"))) {
    throw new TypeError("A value in a command cannot hold a NUL character");
  }
  return items;
}

/** A value cannot name a variable, or be escaped. Whether a `$` before it is plain text is for the parser to say. */
function checkPlaces(text: string, values: TemplateValues): void {
  const isEscaped = (at: number): boolean => {
    let from = at;
    while (text[from - 1] === "\\") from--;
    return (at - from) % 2 === 1;
  };
  const places = Object.keys(values).map(Number), afterDollar = places.filter((at) => text[at - 1] === "$");
  const { problems = [] } = afterDollar.length > 0 ? parse(text, DEFAULT_FEATURES, { values }) : {};
  if (places.some(isEscaped) || problems.some(({ start }) => afterDollar.includes(start))) {
    throw new TypeError("A value in a command cannot come straight after $ or a backslash");
  }
}

export function fillTemplate(pieces: TemplateStringsArray, given: readonly Value[]): Script {
  if (!Array.isArray(pieces?.raw)) throw new TypeError("$ is a template tag: write $`command`, or call run(script)");
  // The script is taken as typed, but for the backslash that a template literal needs before a backtick.
  const typed = pieces.raw.map((raw) =>
    raw.replace(/\\([^])/g, (all: string, next: string) => next === "`" ? next : all)
  );
  const lists = typed.slice(1).map((_, index) => itemsOf(given[index])), values: Record<number, string[]> = {};
  let at = 0;
  lists.forEach((items, index) => {
    at += typed[index].length;
    values[at] = items;
    at += VALUE_MARK.length;
  });
  const text = typed.join(VALUE_MARK);
  checkPlaces(text, values);
  return {
    text,
    values: lists.length > 0 ? values : undefined,
    show: () => typed.map((piece, index) => piece + spell(lists[index] ?? [])).join(""),
  };
}
