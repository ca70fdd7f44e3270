// Written by `deno task embed`. Do not edit.
import text0 from "../../../docs/api.md" with { type: "text" };
import text1 from "../../../docs/fish_config.md" with { type: "text" };
import text2 from "../../../docs/storage.md" with { type: "text" };
import text3 from "../../../docs/vi-mode.md" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["api", text0],
  ["fish_config", text1],
  ["storage", text2],
  ["vi-mode", text3],
]);
