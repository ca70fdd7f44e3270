// Written by `deno task embed`. Do not edit.
import text0 from "../../../assets/presets/c.toml" with { type: "text" };
import text1 from "../../../assets/presets/common.toml" with { type: "text" };
import text2 from "../../../assets/presets/deno.toml" with { type: "text" };
import text3 from "../../../assets/presets/git.toml" with { type: "text" };
import text4 from "../../../assets/presets/go.toml" with { type: "text" };
import text5 from "../../../assets/presets/java.toml" with { type: "text" };
import text6 from "../../../assets/presets/node.toml" with { type: "text" };
import text7 from "../../../assets/presets/python.toml" with { type: "text" };
import text8 from "../../../assets/presets/rust.toml" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["c", text0],
  ["common", text1],
  ["deno", text2],
  ["git", text3],
  ["go", text4],
  ["java", text5],
  ["node", text6],
  ["python", text7],
  ["rust", text8],
]);
