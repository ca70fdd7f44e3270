// Written by `deno task embed`. Do not edit.
import text0 from "../../../completions/abbr.fish" with { type: "text" };
import text1 from "../../../completions/alias.fish" with { type: "text" };
import text2 from "../../../completions/bg.fish" with { type: "text" };
import text3 from "../../../completions/bind.fish" with { type: "text" };
import text4 from "../../../completions/builtin.fish" with { type: "text" };
import text5 from "../../../completions/cat.fish" with { type: "text" };
import text6 from "../../../completions/cd.fish" with { type: "text" };
import text7 from "../../../completions/cdh.fish" with { type: "text" };
import text8 from "../../../completions/command.fish" with { type: "text" };
import text9 from "../../../completions/commandline.fish" with { type: "text" };
import text10 from "../../../completions/complete.fish" with { type: "text" };
import text11 from "../../../completions/dirh.fish" with { type: "text" };
import text12 from "../../../completions/dirs.fish" with { type: "text" };
import text13 from "../../../completions/disown.fish" with { type: "text" };
import text14 from "../../../completions/eval.fish" with { type: "text" };
import text15 from "../../../completions/export.fish" with { type: "text" };
import text16 from "../../../completions/fg.fish" with { type: "text" };
import text17 from "../../../completions/fish.fish" with { type: "text" };
import text18 from "../../../completions/fish_add_path.fish" with { type: "text" };
import text19 from "../../../completions/fish_config.fish" with { type: "text" };
import text20 from "../../../completions/fish_delta.fish" with { type: "text" };
import text21 from "../../../completions/fish_indent.fish" with { type: "text" };
import text22 from "../../../completions/fish_opt.fish" with { type: "text" };
import text23 from "../../../completions/fish_vi_key_bindings.fish" with { type: "text" };
import text24 from "../../../completions/for.fish" with { type: "text" };
import text25 from "../../../completions/funced.fish" with { type: "text" };
import text26 from "../../../completions/funcsave.fish" with { type: "text" };
import text27 from "../../../completions/function.fish" with { type: "text" };
import text28 from "../../../completions/functions.fish" with { type: "text" };
import text29 from "../../../completions/help.fish" with { type: "text" };
import text30 from "../../../completions/history.fish" with { type: "text" };
import text31 from "../../../completions/isatty.fish" with { type: "text" };
import text32 from "../../../completions/jobs.fish" with { type: "text" };
import text33 from "../../../completions/math.fish" with { type: "text" };
import text34 from "../../../completions/nextd.fish" with { type: "text" };
import text35 from "../../../completions/popd.fish" with { type: "text" };
import text36 from "../../../completions/prevd.fish" with { type: "text" };
import text37 from "../../../completions/prompt_pwd.fish" with { type: "text" };
import text38 from "../../../completions/psub.fish" with { type: "text" };
import text39 from "../../../completions/pushd.fish" with { type: "text" };
import text40 from "../../../completions/random.fish" with { type: "text" };
import text41 from "../../../completions/read.fish" with { type: "text" };
import text42 from "../../../completions/set.fish" with { type: "text" };
import text43 from "../../../completions/set_color.fish" with { type: "text" };
import text44 from "../../../completions/source.fish" with { type: "text" };
import text45 from "../../../completions/status.fish" with { type: "text" };
import text46 from "../../../completions/suspend.fish" with { type: "text" };
import text47 from "../../../completions/test.fish" with { type: "text" };
import text48 from "../../../completions/tr.fish" with { type: "text" };
import text49 from "../../../completions/trap.fish" with { type: "text" };
import text50 from "../../../completions/type.fish" with { type: "text" };
import text51 from "../../../completions/umask.fish" with { type: "text" };
import text52 from "../../../completions/vared.fish" with { type: "text" };
import text53 from "../../../completions/wait.fish" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["abbr", text0],
  ["alias", text1],
  ["bg", text2],
  ["bind", text3],
  ["builtin", text4],
  ["cat", text5],
  ["cd", text6],
  ["cdh", text7],
  ["command", text8],
  ["commandline", text9],
  ["complete", text10],
  ["dirh", text11],
  ["dirs", text12],
  ["disown", text13],
  ["eval", text14],
  ["export", text15],
  ["fg", text16],
  ["fish", text17],
  ["fish_add_path", text18],
  ["fish_config", text19],
  ["fish_delta", text20],
  ["fish_indent", text21],
  ["fish_opt", text22],
  ["fish_vi_key_bindings", text23],
  ["for", text24],
  ["funced", text25],
  ["funcsave", text26],
  ["function", text27],
  ["functions", text28],
  ["help", text29],
  ["history", text30],
  ["isatty", text31],
  ["jobs", text32],
  ["math", text33],
  ["nextd", text34],
  ["popd", text35],
  ["prevd", text36],
  ["prompt_pwd", text37],
  ["psub", text38],
  ["pushd", text39],
  ["random", text40],
  ["read", text41],
  ["set", text42],
  ["set_color", text43],
  ["source", text44],
  ["status", text45],
  ["suspend", text46],
  ["test", text47],
  ["tr", text48],
  ["trap", text49],
  ["type", text50],
  ["umask", text51],
  ["vared", text52],
  ["wait", text53],
]);
