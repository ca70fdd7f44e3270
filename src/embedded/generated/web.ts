// Written by `deno task embed`. Do not edit.
import text0 from "../../../assets/web/color-editor.js" with { type: "text" };
import text1 from "../../../assets/web/colors.js" with { type: "text" };
import text2 from "../../../assets/web/icon.svg" with { type: "text" };
import text3 from "../../../assets/web/index.html" with { type: "text" };
import text4 from "../../../assets/web/lists.css" with { type: "text" };
import text5 from "../../../assets/web/lists.js" with { type: "text" };
import text6 from "../../../assets/web/main.js" with { type: "text" };
import text7 from "../../../assets/web/page.css" with { type: "text" };
import text8 from "../../../assets/web/page.js" with { type: "text" };
import text9 from "../../../assets/web/prompts.js" with { type: "text" };
import text10 from "../../../assets/web/sections.css" with { type: "text" };
import text11 from "../../../assets/web/terminal.js" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["color-editor.js", text0],
  ["colors.js", text1],
  ["icon.svg", text2],
  ["index.html", text3],
  ["lists.css", text4],
  ["lists.js", text5],
  ["main.js", text6],
  ["page.css", text7],
  ["page.js", text8],
  ["prompts.js", text9],
  ["sections.css", text10],
  ["terminal.js", text11],
]);
