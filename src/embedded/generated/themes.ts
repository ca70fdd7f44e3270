// Written by `deno task embed`. Do not edit.
import text0 from "../../../assets/themes/ayu.theme" with { type: "text" };
import text1 from "../../../assets/themes/ayu-mirage.theme" with { type: "text" };
import text2 from "../../../assets/themes/base16-default.theme" with { type: "text" };
import text3 from "../../../assets/themes/base16-eighties.theme" with { type: "text" };
import text4 from "../../../assets/themes/bay-cruise.theme" with { type: "text" };
import text5 from "../../../assets/themes/catppuccin-frappe.theme" with { type: "text" };
import text6 from "../../../assets/themes/catppuccin-macchiato.theme" with { type: "text" };
import text7 from "../../../assets/themes/catppuccin-mocha.theme" with { type: "text" };
import text8 from "../../../assets/themes/coolbeans.theme" with { type: "text" };
import text9 from "../../../assets/themes/default.theme" with { type: "text" };
import text10 from "../../../assets/themes/default-rgb.theme" with { type: "text" };
import text11 from "../../../assets/themes/dracula.theme" with { type: "text" };
import text12 from "../../../assets/themes/fairground.theme" with { type: "text" };
import text13 from "../../../assets/themes/gruvbox.theme" with { type: "text" };
import text14 from "../../../assets/themes/just-a-touch.theme" with { type: "text" };
import text15 from "../../../assets/themes/lava.theme" with { type: "text" };
import text16 from "../../../assets/themes/mono-lace.theme" with { type: "text" };
import text17 from "../../../assets/themes/mono-smoke.theme" with { type: "text" };
import text18 from "../../../assets/themes/none.theme" with { type: "text" };
import text19 from "../../../assets/themes/nord.theme" with { type: "text" };
import text20 from "../../../assets/themes/old-school.theme" with { type: "text" };
import text21 from "../../../assets/themes/rose-pine.theme" with { type: "text" };
import text22 from "../../../assets/themes/seaweed.theme" with { type: "text" };
import text23 from "../../../assets/themes/shoal.theme" with { type: "text" };
import text24 from "../../../assets/themes/snow-day.theme" with { type: "text" };
import text25 from "../../../assets/themes/solarized.theme" with { type: "text" };
import text26 from "../../../assets/themes/tokyo-night.theme" with { type: "text" };
import text27 from "../../../assets/themes/tomorrow.theme" with { type: "text" };
import text28 from "../../../assets/themes/tomorrow-night-bright.theme" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["ayu", text0],
  ["ayu-mirage", text1],
  ["base16-default", text2],
  ["base16-eighties", text3],
  ["bay-cruise", text4],
  ["catppuccin-frappe", text5],
  ["catppuccin-macchiato", text6],
  ["catppuccin-mocha", text7],
  ["coolbeans", text8],
  ["default", text9],
  ["default-rgb", text10],
  ["dracula", text11],
  ["fairground", text12],
  ["gruvbox", text13],
  ["just-a-touch", text14],
  ["lava", text15],
  ["mono-lace", text16],
  ["mono-smoke", text17],
  ["none", text18],
  ["nord", text19],
  ["old-school", text20],
  ["rose-pine", text21],
  ["seaweed", text22],
  ["shoal", text23],
  ["snow-day", text24],
  ["solarized", text25],
  ["tokyo-night", text26],
  ["tomorrow", text27],
  ["tomorrow-night-bright", text28],
]);
