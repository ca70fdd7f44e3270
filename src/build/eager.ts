// Deno caches a module's code before running it, when V8 has compiled only the functions that stand in brackets.
import { parseAst } from "npm:rolldown@1.5.1/parseAst";

interface Node {
  readonly type?: string;
  readonly start: number;
  readonly end: number;
  readonly id?: { readonly name: string };
}

function* arrowsIn(value: unknown): Generator<Node> {
  if (typeof value !== "object" || value === null) return;
  if ((value as Node).type === "ArrowFunctionExpression") yield value as Node;
  for (const child of Object.values(value)) yield* arrowsIn(child);
}

function withArrowsInBrackets(module: string): string {
  const characters = module.split("");
  for (const { start, end } of arrowsIn(parseAst(module))) {
    characters[start] = `(${characters[start]}`;
    characters[end - 1] += ")";
  }
  return characters.join("");
}

/** The module with brackets round its arrow functions and those declared at its top, so that the cache holds them. */
export function compiledEagerly(module: string): string {
  const text = withArrowsInBrackets(module);
  let hoisted = "", rest = "";
  for (const { type, start, end, id } of parseAst(text).body as readonly Node[]) {
    if (type === "FunctionDeclaration") hoisted += `const ${id!.name}=(${text.slice(start, end)});`;
    else rest += `${text.slice(start, end)}\n`;
  }
  return hoisted + rest;
}
