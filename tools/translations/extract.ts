// Finds the messages: `msg("…")` in the TypeScript, the builtins' declarations, and `_` and `N_` in the fish scripts.
import { join } from "node:path";
import { parseAst } from "npm:rolldown@1.5.1/parseAst";
import { builtinRules } from "../../src/complete/derived.ts";
import { publicBuiltinNames } from "../../src/interp/builtin/call.ts";
import { BUILTINS } from "../../src/startup/builtin-table.ts";
import { parse } from "../../src/syntax/parser.ts";
import type { Command, FunctionDefinition, Word } from "../../src/syntax/tree.ts";
import { filesUnder, ROOT } from "../files.ts";
import { nodesOf } from "../nodes.ts";

/** What fills a message's placeholders: `render`, a script's `printf`, or nothing, as in a description. */
export type Formatter = "render" | "printf" | "none";

export interface Use {
  readonly text: string;
  /** A file, or a builtin's name. */
  readonly place: string;
  readonly formatter: Formatter;
}

interface Node {
  readonly type?: string;
  readonly name?: string;
  readonly value?: unknown;
  readonly callee?: Node;
  readonly arguments?: readonly Node[];
}

export function* usesInTypeScript(source: string, place: string): Generator<Use> {
  if (!source.includes("msg(")) return;
  for (const { type, callee, arguments: args } of nodesOf<Node>(parseAst(source, { lang: "ts" }))) {
    if (type !== "CallExpression" || callee?.name !== "msg") continue;
    const text = args?.[0].value;
    if (typeof text !== "string") throw new Error(`${place}: the first argument of msg must be a string literal`);
    yield { text, place, formatter: "render" };
  }
}

/** The descriptions of functions count too, except those of private ones. */
export function* usesInFish(source: string, place: string): Generator<Use> {
  const constants = (words: readonly Word[]) => words.map(({ value }) => typeof value === "string" ? value : "");
  for (const node of nodesOf<Command | FunctionDefinition>(parse(source).body)) {
    if (node.kind === "command" && (node.name.value === "_" || node.name.value === "N_")) {
      for (const text of constants(node.args)) yield { text, place, formatter: "printf" };
    } else if (node.kind === "function") {
      const [name, ...words] = constants(node.args);
      const at = words.findIndex((word) => word === "-d" || word === "--description");
      if (at >= 0 && !name.startsWith("_")) yield { text: words[at + 1], place, formatter: "none" };
    }
  }
}

async function usesInBuiltins(): Promise<Use[]> {
  const uses: Use[] = [];
  for (const place of publicBuiltinNames(BUILTINS)) {
    const entry = BUILTINS.get(place)!;
    const builtin = typeof entry === "function" ? (await entry()).builtin : entry;
    const rules = [undefined, ...Object.keys(builtin.subcommands ?? {})].flatMap((word) => builtinRules(builtin, word));
    for (const text of [builtin.summary, ...rules.map(({ description }) => description)]) {
      uses.push({ text, place, formatter: "none" });
    }
  }
  return uses;
}

function usesUnder(folder: string, extension: string, find: (source: string, place: string) => Iterable<Use>): Use[] {
  return filesUnder(join(ROOT, folder)).filter((path) => path.endsWith(extension) && !path.includes("generated/"))
    .flatMap((path) => [...find(Deno.readTextFileSync(join(ROOT, folder, path)), `${folder}/${path}`)]);
}

/** Every message that has words in it, with its uses. */
export async function extractMessages(): Promise<Map<string, Use[]>> {
  const uses = [
    ...usesUnder("src", ".ts", usesInTypeScript),
    ...await usesInBuiltins(),
    ...["functions", "completions", "assets/prompts"].flatMap((folder) => usesUnder(folder, ".fish", usesInFish)),
  ];
  return Map.groupBy(uses.filter(({ text }) => /[a-z]/i.test(text.replace(/%[sd]|\\[nt]/g, ""))), ({ text }) => text);
}
