// Written by `deno task embed`. Do not edit.
import text0 from "../../../docs/api.md" with { type: "text" };
import text1 from "../../../docs/storage.md" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["api", text0],
  ["storage", text1],
]);
