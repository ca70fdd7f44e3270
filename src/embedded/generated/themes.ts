// Written by `deno task embed`. Do not edit.
import text0 from "../../../themes/ayu.theme" with { type: "text" };
import text1 from "../../../themes/ayu-mirage.theme" with { type: "text" };
import text2 from "../../../themes/base16-default.theme" with { type: "text" };
import text3 from "../../../themes/base16-eighties.theme" with { type: "text" };
import text4 from "../../../themes/catppuccin-frappe.theme" with { type: "text" };
import text5 from "../../../themes/catppuccin-macchiato.theme" with { type: "text" };
import text6 from "../../../themes/catppuccin-mocha.theme" with { type: "text" };
import text7 from "../../../themes/default.theme" with { type: "text" };
import text8 from "../../../themes/default-rgb.theme" with { type: "text" };
import text9 from "../../../themes/dracula.theme" with { type: "text" };
import text10 from "../../../themes/gruvbox.theme" with { type: "text" };
import text11 from "../../../themes/lava.theme" with { type: "text" };
import text12 from "../../../themes/mono-lace.theme" with { type: "text" };
import text13 from "../../../themes/mono-smoke.theme" with { type: "text" };
import text14 from "../../../themes/none.theme" with { type: "text" };
import text15 from "../../../themes/nord.theme" with { type: "text" };
import text16 from "../../../themes/rose-pine.theme" with { type: "text" };
import text17 from "../../../themes/seaweed.theme" with { type: "text" };
import text18 from "../../../themes/shoal.theme" with { type: "text" };
import text19 from "../../../themes/snow-day.theme" with { type: "text" };
import text20 from "../../../themes/solarized.theme" with { type: "text" };
import text21 from "../../../themes/tokyo-night.theme" with { type: "text" };
import text22 from "../../../themes/tomorrow.theme" with { type: "text" };
import text23 from "../../../themes/tomorrow-night-bright.theme" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["ayu", text0],
  ["ayu-mirage", text1],
  ["base16-default", text2],
  ["base16-eighties", text3],
  ["catppuccin-frappe", text4],
  ["catppuccin-macchiato", text5],
  ["catppuccin-mocha", text6],
  ["default", text7],
  ["default-rgb", text8],
  ["dracula", text9],
  ["gruvbox", text10],
  ["lava", text11],
  ["mono-lace", text12],
  ["mono-smoke", text13],
  ["none", text14],
  ["nord", text15],
  ["rose-pine", text16],
  ["seaweed", text17],
  ["shoal", text18],
  ["snow-day", text19],
  ["solarized", text20],
  ["tokyo-night", text21],
  ["tomorrow", text22],
  ["tomorrow-night-bright", text23],
]);
