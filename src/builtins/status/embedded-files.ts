// `status get-file` and `status list-files`.
import { type EmbeddedKind, embeddedNames, embeddedText } from "../../embedded/index.ts";
import type { Call } from "../../interp/builtin/call.ts";

const EXTENSIONS: readonly (readonly [EmbeddedKind, string])[] = [
  ["completions", ".fish"],
  ["docs", ".md"],
  ["functions", ".fish"],
  ["prompts", ".fish"],
  ["themes", ".theme"],
];

export async function printFile(call: Call, path: string): Promise<number> {
  const match = EXTENSIONS.find(([kind, extension]) => path.startsWith(kind + "/") && path.endsWith(extension));
  const text = match && await embeddedText(match[0], path.slice(match[0].length + 1, -match[1].length));
  call.out.write(text ?? "");
  return Number(text === undefined);
}

export async function listFiles(call: Call, given: readonly string[]): Promise<number> {
  const prefixes = given.length > 0 ? given : [""];
  const paths: string[] = [];
  for (const [kind, extension] of EXTENSIONS) {
    if (!prefixes.some((prefix) => prefix.startsWith(kind) || kind.startsWith(prefix))) continue;
    for (const name of await embeddedNames(kind)) paths.push(`${kind}/${name}${extension}`);
  }
  const listed = paths.filter((path) => prefixes.some((prefix) => path.startsWith(prefix)));
  for (const path of listed) call.print(path);
  return Number(listed.length === 0);
}
