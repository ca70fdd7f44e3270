// Written by `deno task embed`. Do not edit.
import text0 from "../../../assets/web/color-editor.js" with { type: "text" };
import text1 from "../../../assets/web/colors.js" with { type: "text" };
import text2 from "../../../assets/web/icon.svg" with { type: "text" };
import text3 from "../../../assets/web/index.html" with { type: "text" };
import text4 from "../../../assets/web/lists.js" with { type: "text" };
import text5 from "../../../assets/web/main.js" with { type: "text" };
import text6 from "../../../assets/web/page.css" with { type: "text" };
import text7 from "../../../assets/web/page.js" with { type: "text" };
import text8 from "../../../assets/web/prompts.js" with { type: "text" };
import text9 from "../../../assets/web/sections.css" with { type: "text" };
import text10 from "../../../assets/web/terminal.js" with { type: "text" };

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
