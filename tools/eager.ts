// Deno caches a module's code before running it, when V8 has compiled only the functions that stand in brackets.
import { parseAst } from "npm:rolldown@1.5.1/parseAst";
import { nodesOf } from "./nodes.ts";

interface Node {
  readonly type?: string;
  readonly start: number;
  readonly end: number;
  readonly id?: { readonly name: string };
}

function withArrowsInBrackets(module: string): string {
  const characters = module.split("");
  for (const { type, start, end } of nodesOf<Node>(parseAst(module))) {
    if (type !== "ArrowFunctionExpression") continue;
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
