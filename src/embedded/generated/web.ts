// Written by `deno task embed`. Do not edit.
import text0 from "../../../web/color-editor.js" with { type: "text" };
import text1 from "../../../web/colors.js" with { type: "text" };
import text2 from "../../../web/icon.svg" with { type: "text" };
import text3 from "../../../web/index.html" with { type: "text" };
import text4 from "../../../web/lists.js" with { type: "text" };
import text5 from "../../../web/main.js" with { type: "text" };
import text6 from "../../../web/page.css" with { type: "text" };
import text7 from "../../../web/page.js" with { type: "text" };
import text8 from "../../../web/prompts.js" with { type: "text" };
import text9 from "../../../web/sections.css" with { type: "text" };
import text10 from "../../../web/terminal.js" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["color-editor.js", text0],
  ["colors.js", text1],
  ["icon.svg", text2],
  ["index.html", text3],
  ["lists.js", text4],
  ["main.js", text5],
  ["page.css", text6],
  ["page.js", text7],
  ["prompts.js", text8],
  ["sections.css", text9],
  ["terminal.js", text10],
]);
