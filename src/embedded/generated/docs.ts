// Written by `deno task embed`. Do not edit.
import text0 from "../../../docs/README.md" with { type: "text" };
import text1 from "../../../docs/api.md" with { type: "text" };
import text2 from "../../../docs/fish_config.md" with { type: "text" };
import text3 from "../../../docs/install.md" with { type: "text" };
import text4 from "../../../docs/storage.md" with { type: "text" };
import text5 from "../../../docs/vi-mode.md" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["README", text0],
  ["api", text1],
  ["fish_config", text2],
  ["install", text3],
  ["storage", text4],
  ["vi-mode", text5],
]);
