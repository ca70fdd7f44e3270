// Written by `deno task embed`. Do not edit.
import text0 from "../../../docs/storage.md" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["storage", text0],
]);
