// Written by `deno task embed`. Do not edit.
import text0 from "../../../docs/README.md" with { type: "text" };
import text1 from "../../../docs/api.md" with { type: "text" };
import text2 from "../../../docs/architecture.md" with { type: "text" };
import text3 from "../../../docs/commands/N_.md" with { type: "text" };
import text4 from "../../../docs/commands/_.md" with { type: "text" };
import text5 from "../../../docs/commands/abbr.md" with { type: "text" };
import text6 from "../../../docs/commands/alias.md" with { type: "text" };
import text7 from "../../../docs/commands/and.md" with { type: "text" };
import text8 from "../../../docs/commands/argparse.md" with { type: "text" };
import text9 from "../../../docs/commands/begin.md" with { type: "text" };
import text10 from "../../../docs/commands/bg.md" with { type: "text" };
import text11 from "../../../docs/commands/bind.md" with { type: "text" };
import text12 from "../../../docs/commands/block.md" with { type: "text" };
import text13 from "../../../docs/commands/break.md" with { type: "text" };
import text14 from "../../../docs/commands/breakpoint.md" with { type: "text" };
import text15 from "../../../docs/commands/builtin.md" with { type: "text" };
import text16 from "../../../docs/commands/case.md" with { type: "text" };
import text17 from "../../../docs/commands/cd.md" with { type: "text" };
import text18 from "../../../docs/commands/cdh.md" with { type: "text" };
import text19 from "../../../docs/commands/command.md" with { type: "text" };
import text20 from "../../../docs/commands/commandline.md" with { type: "text" };
import text21 from "../../../docs/commands/complete.md" with { type: "text" };
import text22 from "../../../docs/commands/contains.md" with { type: "text" };
import text23 from "../../../docs/commands/contains_seq.md" with { type: "text" };
import text24 from "../../../docs/commands/continue.md" with { type: "text" };
import text25 from "../../../docs/commands/count.md" with { type: "text" };
import text26 from "../../../docs/commands/diff.md" with { type: "text" };
import text27 from "../../../docs/commands/dirh.md" with { type: "text" };
import text28 from "../../../docs/commands/dirs.md" with { type: "text" };
import text29 from "../../../docs/commands/disown.md" with { type: "text" };
import text30 from "../../../docs/commands/down-or-search.md" with { type: "text" };
import text31 from "../../../docs/commands/echo.md" with { type: "text" };
import text32 from "../../../docs/commands/edit_command_buffer.md" with { type: "text" };
import text33 from "../../../docs/commands/else.md" with { type: "text" };
import text34 from "../../../docs/commands/emit.md" with { type: "text" };
import text35 from "../../../docs/commands/end.md" with { type: "text" };
import text36 from "../../../docs/commands/eval.md" with { type: "text" };
import text37 from "../../../docs/commands/exec.md" with { type: "text" };
import text38 from "../../../docs/commands/exit.md" with { type: "text" };
import text39 from "../../../docs/commands/export.md" with { type: "text" };
import text40 from "../../../docs/commands/false.md" with { type: "text" };
import text41 from "../../../docs/commands/fg.md" with { type: "text" };
import text42 from "../../../docs/commands/fish_add_path.md" with { type: "text" };
import text43 from "../../../docs/commands/fish_breakpoint_prompt.md" with { type: "text" };
import text44 from "../../../docs/commands/fish_clipboard_copy.md" with { type: "text" };
import text45 from "../../../docs/commands/fish_clipboard_paste.md" with { type: "text" };
import text46 from "../../../docs/commands/fish_command_not_found.md" with { type: "text" };
import text47 from "../../../docs/commands/fish_commandline_append.md" with { type: "text" };
import text48 from "../../../docs/commands/fish_commandline_prepend.md" with { type: "text" };
import text49 from "../../../docs/commands/fish_config.md" with { type: "text" };
import text50 from "../../../docs/commands/fish_darcs_prompt.md" with { type: "text" };
import text51 from "../../../docs/commands/fish_default_key_bindings.md" with { type: "text" };
import text52 from "../../../docs/commands/fish_default_mode_prompt.md" with { type: "text" };
import text53 from "../../../docs/commands/fish_delta.md" with { type: "text" };
import text54 from "../../../docs/commands/fish_fossil_prompt.md" with { type: "text" };
import text55 from "../../../docs/commands/fish_git_prompt.md" with { type: "text" };
import text56 from "../../../docs/commands/fish_greeting.md" with { type: "text" };
import text57 from "../../../docs/commands/fish_hg_prompt.md" with { type: "text" };
import text58 from "../../../docs/commands/fish_hybrid_key_bindings.md" with { type: "text" };
import text59 from "../../../docs/commands/fish_in_macos_terminal.md" with { type: "text" };
import text60 from "../../../docs/commands/fish_indent.md" with { type: "text" };
import text61 from "../../../docs/commands/fish_is_root_user.md" with { type: "text" };
import text62 from "../../../docs/commands/fish_jj_prompt.md" with { type: "text" };
import text63 from "../../../docs/commands/fish_job_summary.md" with { type: "text" };
import text64 from "../../../docs/commands/fish_key_reader.md" with { type: "text" };
import text65 from "../../../docs/commands/fish_mode_prompt.md" with { type: "text" };
import text66 from "../../../docs/commands/fish_opt.md" with { type: "text" };
import text67 from "../../../docs/commands/fish_print_git_action.md" with { type: "text" };
import text68 from "../../../docs/commands/fish_print_hg_root.md" with { type: "text" };
import text69 from "../../../docs/commands/fish_prompt.md" with { type: "text" };
import text70 from "../../../docs/commands/fish_right_prompt.md" with { type: "text" };
import text71 from "../../../docs/commands/fish_should_add_to_history.md" with { type: "text" };
import text72 from "../../../docs/commands/fish_sigtrap_handler.md" with { type: "text" };
import text73 from "../../../docs/commands/fish_status_to_signal.md" with { type: "text" };
import text74 from "../../../docs/commands/fish_svn_prompt.md" with { type: "text" };
import text75 from "../../../docs/commands/fish_tab_title.md" with { type: "text" };
import text76 from "../../../docs/commands/fish_title.md" with { type: "text" };
import text77 from "../../../docs/commands/fish_update_completions.md" with { type: "text" };
import text78 from "../../../docs/commands/fish_vcs_prompt.md" with { type: "text" };
import text79 from "../../../docs/commands/fish_vi_cursor.md" with { type: "text" };
import text80 from "../../../docs/commands/fish_vi_dec.md" with { type: "text" };
import text81 from "../../../docs/commands/fish_vi_inc.md" with { type: "text" };
import text82 from "../../../docs/commands/fish_vi_key_bindings.md" with { type: "text" };
import text83 from "../../../docs/commands/for.md" with { type: "text" };
import text84 from "../../../docs/commands/funced.md" with { type: "text" };
import text85 from "../../../docs/commands/funcsave.md" with { type: "text" };
import text86 from "../../../docs/commands/function.md" with { type: "text" };
import text87 from "../../../docs/commands/functions.md" with { type: "text" };
import text88 from "../../../docs/commands/grep.md" with { type: "text" };
import text89 from "../../../docs/commands/help.md" with { type: "text" };
import text90 from "../../../docs/commands/history.md" with { type: "text" };
import text91 from "../../../docs/commands/if.md" with { type: "text" };
import text92 from "../../../docs/commands/isatty.md" with { type: "text" };
import text93 from "../../../docs/commands/jobs.md" with { type: "text" };
import text94 from "../../../docs/commands/kill.md" with { type: "text" };
import text95 from "../../../docs/commands/la.md" with { type: "text" };
import text96 from "../../../docs/commands/ll.md" with { type: "text" };
import text97 from "../../../docs/commands/ls.md" with { type: "text" };
import text98 from "../../../docs/commands/man.md" with { type: "text" };
import text99 from "../../../docs/commands/math.md" with { type: "text" };
import text100 from "../../../docs/commands/nextd.md" with { type: "text" };
import text101 from "../../../docs/commands/nextd-or-forward-token.md" with { type: "text" };
import text102 from "../../../docs/commands/not.md" with { type: "text" };
import text103 from "../../../docs/commands/open.md" with { type: "text" };
import text104 from "../../../docs/commands/or.md" with { type: "text" };
import text105 from "../../../docs/commands/path.md" with { type: "text" };
import text106 from "../../../docs/commands/popd.md" with { type: "text" };
import text107 from "../../../docs/commands/prevd.md" with { type: "text" };
import text108 from "../../../docs/commands/prevd-or-backward-token.md" with { type: "text" };
import text109 from "../../../docs/commands/printf.md" with { type: "text" };
import text110 from "../../../docs/commands/prompt_hostname.md" with { type: "text" };
import text111 from "../../../docs/commands/prompt_login.md" with { type: "text" };
import text112 from "../../../docs/commands/prompt_pwd.md" with { type: "text" };
import text113 from "../../../docs/commands/psub.md" with { type: "text" };
import text114 from "../../../docs/commands/pushd.md" with { type: "text" };
import text115 from "../../../docs/commands/pwd.md" with { type: "text" };
import text116 from "../../../docs/commands/random.md" with { type: "text" };
import text117 from "../../../docs/commands/read.md" with { type: "text" };
import text118 from "../../../docs/commands/realpath.md" with { type: "text" };
import text119 from "../../../docs/commands/return.md" with { type: "text" };
import text120 from "../../../docs/commands/set.md" with { type: "text" };
import text121 from "../../../docs/commands/set_color.md" with { type: "text" };
import text122 from "../../../docs/commands/setenv.md" with { type: "text" };
import text123 from "../../../docs/commands/shoal.md" with { type: "text" };
import text124 from "../../../docs/commands/source.md" with { type: "text" };
import text125 from "../../../docs/commands/status.md" with { type: "text" };
import text126 from "../../../docs/commands/string.md" with { type: "text" };
import text127 from "../../../docs/commands/suspend.md" with { type: "text" };
import text128 from "../../../docs/commands/switch.md" with { type: "text" };
import text129 from "../../../docs/commands/test.md" with { type: "text" };
import text130 from "../../../docs/commands/time.md" with { type: "text" };
import text131 from "../../../docs/commands/trap.md" with { type: "text" };
import text132 from "../../../docs/commands/true.md" with { type: "text" };
import text133 from "../../../docs/commands/type.md" with { type: "text" };
import text134 from "../../../docs/commands/ulimit.md" with { type: "text" };
import text135 from "../../../docs/commands/umask.md" with { type: "text" };
import text136 from "../../../docs/commands/up-or-search.md" with { type: "text" };
import text137 from "../../../docs/commands/vared.md" with { type: "text" };
import text138 from "../../../docs/commands/wait.md" with { type: "text" };
import text139 from "../../../docs/commands/while.md" with { type: "text" };
import text140 from "../../../docs/compatibility.md" with { type: "text" };
import text141 from "../../../docs/completions.md" with { type: "text" };
import text142 from "../../../docs/differences.md" with { type: "text" };
import text143 from "../../../docs/dry-run.md" with { type: "text" };
import text144 from "../../../docs/fish_config.md" with { type: "text" };
import text145 from "../../../docs/from-bash.md" with { type: "text" };
import text146 from "../../../docs/install.md" with { type: "text" };
import text147 from "../../../docs/interactive.md" with { type: "text" };
import text148 from "../../../docs/language.md" with { type: "text" };
import text149 from "../../../docs/learn.md" with { type: "text" };
import text150 from "../../../docs/limits.md" with { type: "text" };
import text151 from "../../../docs/performance.md" with { type: "text" };
import text152 from "../../../docs/presets.md" with { type: "text" };
import text153 from "../../../docs/sandbox.md" with { type: "text" };
import text154 from "../../../docs/storage.md" with { type: "text" };
import text155 from "../../../docs/translations.md" with { type: "text" };
import text156 from "../../../docs/tutorial.md" with { type: "text" };
import text157 from "../../../docs/vi-mode.md" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["README", text0],
  ["api", text1],
  ["architecture", text2],
  ["commands/N_", text3],
  ["commands/_", text4],
  ["commands/abbr", text5],
  ["commands/alias", text6],
  ["commands/and", text7],
  ["commands/argparse", text8],
  ["commands/begin", text9],
  ["commands/bg", text10],
  ["commands/bind", text11],
  ["commands/block", text12],
  ["commands/break", text13],
  ["commands/breakpoint", text14],
  ["commands/builtin", text15],
  ["commands/case", text16],
  ["commands/cd", text17],
  ["commands/cdh", text18],
  ["commands/command", text19],
  ["commands/commandline", text20],
  ["commands/complete", text21],
  ["commands/contains", text22],
  ["commands/contains_seq", text23],
  ["commands/continue", text24],
  ["commands/count", text25],
  ["commands/diff", text26],
  ["commands/dirh", text27],
  ["commands/dirs", text28],
  ["commands/disown", text29],
  ["commands/down-or-search", text30],
  ["commands/echo", text31],
  ["commands/edit_command_buffer", text32],
  ["commands/else", text33],
  ["commands/emit", text34],
  ["commands/end", text35],
  ["commands/eval", text36],
  ["commands/exec", text37],
  ["commands/exit", text38],
  ["commands/export", text39],
  ["commands/false", text40],
  ["commands/fg", text41],
  ["commands/fish_add_path", text42],
  ["commands/fish_breakpoint_prompt", text43],
  ["commands/fish_clipboard_copy", text44],
  ["commands/fish_clipboard_paste", text45],
  ["commands/fish_command_not_found", text46],
  ["commands/fish_commandline_append", text47],
  ["commands/fish_commandline_prepend", text48],
  ["commands/fish_config", text49],
  ["commands/fish_darcs_prompt", text50],
  ["commands/fish_default_key_bindings", text51],
  ["commands/fish_default_mode_prompt", text52],
  ["commands/fish_delta", text53],
  ["commands/fish_fossil_prompt", text54],
  ["commands/fish_git_prompt", text55],
  ["commands/fish_greeting", text56],
  ["commands/fish_hg_prompt", text57],
  ["commands/fish_hybrid_key_bindings", text58],
  ["commands/fish_in_macos_terminal", text59],
  ["commands/fish_indent", text60],
  ["commands/fish_is_root_user", text61],
  ["commands/fish_jj_prompt", text62],
  ["commands/fish_job_summary", text63],
  ["commands/fish_key_reader", text64],
  ["commands/fish_mode_prompt", text65],
  ["commands/fish_opt", text66],
  ["commands/fish_print_git_action", text67],
  ["commands/fish_print_hg_root", text68],
  ["commands/fish_prompt", text69],
  ["commands/fish_right_prompt", text70],
  ["commands/fish_should_add_to_history", text71],
  ["commands/fish_sigtrap_handler", text72],
  ["commands/fish_status_to_signal", text73],
  ["commands/fish_svn_prompt", text74],
  ["commands/fish_tab_title", text75],
  ["commands/fish_title", text76],
  ["commands/fish_update_completions", text77],
  ["commands/fish_vcs_prompt", text78],
  ["commands/fish_vi_cursor", text79],
  ["commands/fish_vi_dec", text80],
  ["commands/fish_vi_inc", text81],
  ["commands/fish_vi_key_bindings", text82],
  ["commands/for", text83],
  ["commands/funced", text84],
  ["commands/funcsave", text85],
  ["commands/function", text86],
  ["commands/functions", text87],
  ["commands/grep", text88],
  ["commands/help", text89],
  ["commands/history", text90],
  ["commands/if", text91],
  ["commands/isatty", text92],
  ["commands/jobs", text93],
  ["commands/kill", text94],
  ["commands/la", text95],
  ["commands/ll", text96],
  ["commands/ls", text97],
  ["commands/man", text98],
  ["commands/math", text99],
  ["commands/nextd", text100],
  ["commands/nextd-or-forward-token", text101],
  ["commands/not", text102],
  ["commands/open", text103],
  ["commands/or", text104],
  ["commands/path", text105],
  ["commands/popd", text106],
  ["commands/prevd", text107],
  ["commands/prevd-or-backward-token", text108],
  ["commands/printf", text109],
  ["commands/prompt_hostname", text110],
  ["commands/prompt_login", text111],
  ["commands/prompt_pwd", text112],
  ["commands/psub", text113],
  ["commands/pushd", text114],
  ["commands/pwd", text115],
  ["commands/random", text116],
  ["commands/read", text117],
  ["commands/realpath", text118],
  ["commands/return", text119],
  ["commands/set", text120],
  ["commands/set_color", text121],
  ["commands/setenv", text122],
  ["commands/shoal", text123],
  ["commands/source", text124],
  ["commands/status", text125],
  ["commands/string", text126],
  ["commands/suspend", text127],
  ["commands/switch", text128],
  ["commands/test", text129],
  ["commands/time", text130],
  ["commands/trap", text131],
  ["commands/true", text132],
  ["commands/type", text133],
  ["commands/ulimit", text134],
  ["commands/umask", text135],
  ["commands/up-or-search", text136],
  ["commands/vared", text137],
  ["commands/wait", text138],
  ["commands/while", text139],
  ["compatibility", text140],
  ["completions", text141],
  ["differences", text142],
  ["dry-run", text143],
  ["fish_config", text144],
  ["from-bash", text145],
  ["install", text146],
  ["interactive", text147],
  ["language", text148],
  ["learn", text149],
  ["limits", text150],
  ["performance", text151],
  ["presets", text152],
  ["sandbox", text153],
  ["storage", text154],
  ["translations", text155],
  ["tutorial", text156],
  ["vi-mode", text157],
]);
