// Written by `deno task embed`. Do not edit.
import text0 from "../../../docs/README.md" with { type: "text" };
import text1 from "../../../docs/api.md" with { type: "text" };
import text2 from "../../../docs/architecture.md" with { type: "text" };
import text3 from "../../../docs/ask.md" with { type: "text" };
import text4 from "../../../docs/commands/N_.md" with { type: "text" };
import text5 from "../../../docs/commands/_.md" with { type: "text" };
import text6 from "../../../docs/commands/abbr.md" with { type: "text" };
import text7 from "../../../docs/commands/alias.md" with { type: "text" };
import text8 from "../../../docs/commands/and.md" with { type: "text" };
import text9 from "../../../docs/commands/argparse.md" with { type: "text" };
import text10 from "../../../docs/commands/begin.md" with { type: "text" };
import text11 from "../../../docs/commands/bg.md" with { type: "text" };
import text12 from "../../../docs/commands/bind.md" with { type: "text" };
import text13 from "../../../docs/commands/block.md" with { type: "text" };
import text14 from "../../../docs/commands/break.md" with { type: "text" };
import text15 from "../../../docs/commands/breakpoint.md" with { type: "text" };
import text16 from "../../../docs/commands/builtin.md" with { type: "text" };
import text17 from "../../../docs/commands/case.md" with { type: "text" };
import text18 from "../../../docs/commands/cd.md" with { type: "text" };
import text19 from "../../../docs/commands/cdh.md" with { type: "text" };
import text20 from "../../../docs/commands/command.md" with { type: "text" };
import text21 from "../../../docs/commands/commandline.md" with { type: "text" };
import text22 from "../../../docs/commands/complete.md" with { type: "text" };
import text23 from "../../../docs/commands/confine.md" with { type: "text" };
import text24 from "../../../docs/commands/contains.md" with { type: "text" };
import text25 from "../../../docs/commands/contains_seq.md" with { type: "text" };
import text26 from "../../../docs/commands/continue.md" with { type: "text" };
import text27 from "../../../docs/commands/count.md" with { type: "text" };
import text28 from "../../../docs/commands/diff.md" with { type: "text" };
import text29 from "../../../docs/commands/dirh.md" with { type: "text" };
import text30 from "../../../docs/commands/dirs.md" with { type: "text" };
import text31 from "../../../docs/commands/disown.md" with { type: "text" };
import text32 from "../../../docs/commands/down-or-search.md" with { type: "text" };
import text33 from "../../../docs/commands/echo.md" with { type: "text" };
import text34 from "../../../docs/commands/edit_command_buffer.md" with { type: "text" };
import text35 from "../../../docs/commands/else.md" with { type: "text" };
import text36 from "../../../docs/commands/emit.md" with { type: "text" };
import text37 from "../../../docs/commands/end.md" with { type: "text" };
import text38 from "../../../docs/commands/eval.md" with { type: "text" };
import text39 from "../../../docs/commands/exec.md" with { type: "text" };
import text40 from "../../../docs/commands/exit.md" with { type: "text" };
import text41 from "../../../docs/commands/export.md" with { type: "text" };
import text42 from "../../../docs/commands/false.md" with { type: "text" };
import text43 from "../../../docs/commands/fg.md" with { type: "text" };
import text44 from "../../../docs/commands/fish_add_path.md" with { type: "text" };
import text45 from "../../../docs/commands/fish_breakpoint_prompt.md" with { type: "text" };
import text46 from "../../../docs/commands/fish_clipboard_copy.md" with { type: "text" };
import text47 from "../../../docs/commands/fish_clipboard_paste.md" with { type: "text" };
import text48 from "../../../docs/commands/fish_command_not_found.md" with { type: "text" };
import text49 from "../../../docs/commands/fish_commandline_append.md" with { type: "text" };
import text50 from "../../../docs/commands/fish_commandline_prepend.md" with { type: "text" };
import text51 from "../../../docs/commands/fish_config.md" with { type: "text" };
import text52 from "../../../docs/commands/fish_darcs_prompt.md" with { type: "text" };
import text53 from "../../../docs/commands/fish_default_key_bindings.md" with { type: "text" };
import text54 from "../../../docs/commands/fish_default_mode_prompt.md" with { type: "text" };
import text55 from "../../../docs/commands/fish_delta.md" with { type: "text" };
import text56 from "../../../docs/commands/fish_fossil_prompt.md" with { type: "text" };
import text57 from "../../../docs/commands/fish_git_prompt.md" with { type: "text" };
import text58 from "../../../docs/commands/fish_greeting.md" with { type: "text" };
import text59 from "../../../docs/commands/fish_hg_prompt.md" with { type: "text" };
import text60 from "../../../docs/commands/fish_hybrid_key_bindings.md" with { type: "text" };
import text61 from "../../../docs/commands/fish_in_macos_terminal.md" with { type: "text" };
import text62 from "../../../docs/commands/fish_indent.md" with { type: "text" };
import text63 from "../../../docs/commands/fish_is_root_user.md" with { type: "text" };
import text64 from "../../../docs/commands/fish_jj_prompt.md" with { type: "text" };
import text65 from "../../../docs/commands/fish_job_summary.md" with { type: "text" };
import text66 from "../../../docs/commands/fish_key_reader.md" with { type: "text" };
import text67 from "../../../docs/commands/fish_mode_prompt.md" with { type: "text" };
import text68 from "../../../docs/commands/fish_opt.md" with { type: "text" };
import text69 from "../../../docs/commands/fish_print_git_action.md" with { type: "text" };
import text70 from "../../../docs/commands/fish_print_hg_root.md" with { type: "text" };
import text71 from "../../../docs/commands/fish_prompt.md" with { type: "text" };
import text72 from "../../../docs/commands/fish_right_prompt.md" with { type: "text" };
import text73 from "../../../docs/commands/fish_should_add_to_history.md" with { type: "text" };
import text74 from "../../../docs/commands/fish_sigtrap_handler.md" with { type: "text" };
import text75 from "../../../docs/commands/fish_status_to_signal.md" with { type: "text" };
import text76 from "../../../docs/commands/fish_svn_prompt.md" with { type: "text" };
import text77 from "../../../docs/commands/fish_tab_title.md" with { type: "text" };
import text78 from "../../../docs/commands/fish_title.md" with { type: "text" };
import text79 from "../../../docs/commands/fish_update_completions.md" with { type: "text" };
import text80 from "../../../docs/commands/fish_vcs_prompt.md" with { type: "text" };
import text81 from "../../../docs/commands/fish_vi_cursor.md" with { type: "text" };
import text82 from "../../../docs/commands/fish_vi_dec.md" with { type: "text" };
import text83 from "../../../docs/commands/fish_vi_inc.md" with { type: "text" };
import text84 from "../../../docs/commands/fish_vi_key_bindings.md" with { type: "text" };
import text85 from "../../../docs/commands/for.md" with { type: "text" };
import text86 from "../../../docs/commands/funced.md" with { type: "text" };
import text87 from "../../../docs/commands/funcsave.md" with { type: "text" };
import text88 from "../../../docs/commands/function.md" with { type: "text" };
import text89 from "../../../docs/commands/functions.md" with { type: "text" };
import text90 from "../../../docs/commands/grep.md" with { type: "text" };
import text91 from "../../../docs/commands/help.md" with { type: "text" };
import text92 from "../../../docs/commands/history.md" with { type: "text" };
import text93 from "../../../docs/commands/if.md" with { type: "text" };
import text94 from "../../../docs/commands/isatty.md" with { type: "text" };
import text95 from "../../../docs/commands/jobs.md" with { type: "text" };
import text96 from "../../../docs/commands/kill.md" with { type: "text" };
import text97 from "../../../docs/commands/la.md" with { type: "text" };
import text98 from "../../../docs/commands/ll.md" with { type: "text" };
import text99 from "../../../docs/commands/ls.md" with { type: "text" };
import text100 from "../../../docs/commands/man.md" with { type: "text" };
import text101 from "../../../docs/commands/math.md" with { type: "text" };
import text102 from "../../../docs/commands/nextd.md" with { type: "text" };
import text103 from "../../../docs/commands/nextd-or-forward-token.md" with { type: "text" };
import text104 from "../../../docs/commands/not.md" with { type: "text" };
import text105 from "../../../docs/commands/open.md" with { type: "text" };
import text106 from "../../../docs/commands/or.md" with { type: "text" };
import text107 from "../../../docs/commands/path.md" with { type: "text" };
import text108 from "../../../docs/commands/popd.md" with { type: "text" };
import text109 from "../../../docs/commands/prevd.md" with { type: "text" };
import text110 from "../../../docs/commands/prevd-or-backward-token.md" with { type: "text" };
import text111 from "../../../docs/commands/printf.md" with { type: "text" };
import text112 from "../../../docs/commands/prompt_hostname.md" with { type: "text" };
import text113 from "../../../docs/commands/prompt_login.md" with { type: "text" };
import text114 from "../../../docs/commands/prompt_pwd.md" with { type: "text" };
import text115 from "../../../docs/commands/psub.md" with { type: "text" };
import text116 from "../../../docs/commands/pushd.md" with { type: "text" };
import text117 from "../../../docs/commands/pwd.md" with { type: "text" };
import text118 from "../../../docs/commands/random.md" with { type: "text" };
import text119 from "../../../docs/commands/read.md" with { type: "text" };
import text120 from "../../../docs/commands/realpath.md" with { type: "text" };
import text121 from "../../../docs/commands/return.md" with { type: "text" };
import text122 from "../../../docs/commands/set.md" with { type: "text" };
import text123 from "../../../docs/commands/set_color.md" with { type: "text" };
import text124 from "../../../docs/commands/setenv.md" with { type: "text" };
import text125 from "../../../docs/commands/shoal.md" with { type: "text" };
import text126 from "../../../docs/commands/source.md" with { type: "text" };
import text127 from "../../../docs/commands/status.md" with { type: "text" };
import text128 from "../../../docs/commands/string.md" with { type: "text" };
import text129 from "../../../docs/commands/suspend.md" with { type: "text" };
import text130 from "../../../docs/commands/switch.md" with { type: "text" };
import text131 from "../../../docs/commands/test.md" with { type: "text" };
import text132 from "../../../docs/commands/time.md" with { type: "text" };
import text133 from "../../../docs/commands/trap.md" with { type: "text" };
import text134 from "../../../docs/commands/true.md" with { type: "text" };
import text135 from "../../../docs/commands/type.md" with { type: "text" };
import text136 from "../../../docs/commands/ulimit.md" with { type: "text" };
import text137 from "../../../docs/commands/umask.md" with { type: "text" };
import text138 from "../../../docs/commands/up-or-search.md" with { type: "text" };
import text139 from "../../../docs/commands/vared.md" with { type: "text" };
import text140 from "../../../docs/commands/wait.md" with { type: "text" };
import text141 from "../../../docs/commands/while.md" with { type: "text" };
import text142 from "../../../docs/compatibility.md" with { type: "text" };
import text143 from "../../../docs/completions.md" with { type: "text" };
import text144 from "../../../docs/differences.md" with { type: "text" };
import text145 from "../../../docs/dry-run.md" with { type: "text" };
import text146 from "../../../docs/fish_config.md" with { type: "text" };
import text147 from "../../../docs/from-bash.md" with { type: "text" };
import text148 from "../../../docs/install.md" with { type: "text" };
import text149 from "../../../docs/interactive.md" with { type: "text" };
import text150 from "../../../docs/language.md" with { type: "text" };
import text151 from "../../../docs/learn.md" with { type: "text" };
import text152 from "../../../docs/limits.md" with { type: "text" };
import text153 from "../../../docs/network.md" with { type: "text" };
import text154 from "../../../docs/performance.md" with { type: "text" };
import text155 from "../../../docs/presets.md" with { type: "text" };
import text156 from "../../../docs/sandbox.md" with { type: "text" };
import text157 from "../../../docs/storage.md" with { type: "text" };
import text158 from "../../../docs/supervisor.md" with { type: "text" };
import text159 from "../../../docs/translations.md" with { type: "text" };
import text160 from "../../../docs/tutorial.md" with { type: "text" };
import text161 from "../../../docs/vi-mode.md" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["README", text0],
  ["api", text1],
  ["architecture", text2],
  ["ask", text3],
  ["commands/N_", text4],
  ["commands/_", text5],
  ["commands/abbr", text6],
  ["commands/alias", text7],
  ["commands/and", text8],
  ["commands/argparse", text9],
  ["commands/begin", text10],
  ["commands/bg", text11],
  ["commands/bind", text12],
  ["commands/block", text13],
  ["commands/break", text14],
  ["commands/breakpoint", text15],
  ["commands/builtin", text16],
  ["commands/case", text17],
  ["commands/cd", text18],
  ["commands/cdh", text19],
  ["commands/command", text20],
  ["commands/commandline", text21],
  ["commands/complete", text22],
  ["commands/confine", text23],
  ["commands/contains", text24],
  ["commands/contains_seq", text25],
  ["commands/continue", text26],
  ["commands/count", text27],
  ["commands/diff", text28],
  ["commands/dirh", text29],
  ["commands/dirs", text30],
  ["commands/disown", text31],
  ["commands/down-or-search", text32],
  ["commands/echo", text33],
  ["commands/edit_command_buffer", text34],
  ["commands/else", text35],
  ["commands/emit", text36],
  ["commands/end", text37],
  ["commands/eval", text38],
  ["commands/exec", text39],
  ["commands/exit", text40],
  ["commands/export", text41],
  ["commands/false", text42],
  ["commands/fg", text43],
  ["commands/fish_add_path", text44],
  ["commands/fish_breakpoint_prompt", text45],
  ["commands/fish_clipboard_copy", text46],
  ["commands/fish_clipboard_paste", text47],
  ["commands/fish_command_not_found", text48],
  ["commands/fish_commandline_append", text49],
  ["commands/fish_commandline_prepend", text50],
  ["commands/fish_config", text51],
  ["commands/fish_darcs_prompt", text52],
  ["commands/fish_default_key_bindings", text53],
  ["commands/fish_default_mode_prompt", text54],
  ["commands/fish_delta", text55],
  ["commands/fish_fossil_prompt", text56],
  ["commands/fish_git_prompt", text57],
  ["commands/fish_greeting", text58],
  ["commands/fish_hg_prompt", text59],
  ["commands/fish_hybrid_key_bindings", text60],
  ["commands/fish_in_macos_terminal", text61],
  ["commands/fish_indent", text62],
  ["commands/fish_is_root_user", text63],
  ["commands/fish_jj_prompt", text64],
  ["commands/fish_job_summary", text65],
  ["commands/fish_key_reader", text66],
  ["commands/fish_mode_prompt", text67],
  ["commands/fish_opt", text68],
  ["commands/fish_print_git_action", text69],
  ["commands/fish_print_hg_root", text70],
  ["commands/fish_prompt", text71],
  ["commands/fish_right_prompt", text72],
  ["commands/fish_should_add_to_history", text73],
  ["commands/fish_sigtrap_handler", text74],
  ["commands/fish_status_to_signal", text75],
  ["commands/fish_svn_prompt", text76],
  ["commands/fish_tab_title", text77],
  ["commands/fish_title", text78],
  ["commands/fish_update_completions", text79],
  ["commands/fish_vcs_prompt", text80],
  ["commands/fish_vi_cursor", text81],
  ["commands/fish_vi_dec", text82],
  ["commands/fish_vi_inc", text83],
  ["commands/fish_vi_key_bindings", text84],
  ["commands/for", text85],
  ["commands/funced", text86],
  ["commands/funcsave", text87],
  ["commands/function", text88],
  ["commands/functions", text89],
  ["commands/grep", text90],
  ["commands/help", text91],
  ["commands/history", text92],
  ["commands/if", text93],
  ["commands/isatty", text94],
  ["commands/jobs", text95],
  ["commands/kill", text96],
  ["commands/la", text97],
  ["commands/ll", text98],
  ["commands/ls", text99],
  ["commands/man", text100],
  ["commands/math", text101],
  ["commands/nextd", text102],
  ["commands/nextd-or-forward-token", text103],
  ["commands/not", text104],
  ["commands/open", text105],
  ["commands/or", text106],
  ["commands/path", text107],
  ["commands/popd", text108],
  ["commands/prevd", text109],
  ["commands/prevd-or-backward-token", text110],
  ["commands/printf", text111],
  ["commands/prompt_hostname", text112],
  ["commands/prompt_login", text113],
  ["commands/prompt_pwd", text114],
  ["commands/psub", text115],
  ["commands/pushd", text116],
  ["commands/pwd", text117],
  ["commands/random", text118],
  ["commands/read", text119],
  ["commands/realpath", text120],
  ["commands/return", text121],
  ["commands/set", text122],
  ["commands/set_color", text123],
  ["commands/setenv", text124],
  ["commands/shoal", text125],
  ["commands/source", text126],
  ["commands/status", text127],
  ["commands/string", text128],
  ["commands/suspend", text129],
  ["commands/switch", text130],
  ["commands/test", text131],
  ["commands/time", text132],
  ["commands/trap", text133],
  ["commands/true", text134],
  ["commands/type", text135],
  ["commands/ulimit", text136],
  ["commands/umask", text137],
  ["commands/up-or-search", text138],
  ["commands/vared", text139],
  ["commands/wait", text140],
  ["commands/while", text141],
  ["compatibility", text142],
  ["completions", text143],
  ["differences", text144],
  ["dry-run", text145],
  ["fish_config", text146],
  ["from-bash", text147],
  ["install", text148],
  ["interactive", text149],
  ["language", text150],
  ["learn", text151],
  ["limits", text152],
  ["network", text153],
  ["performance", text154],
  ["presets", text155],
  ["sandbox", text156],
  ["storage", text157],
  ["supervisor", text158],
  ["translations", text159],
  ["tutorial", text160],
  ["vi-mode", text161],
]);
