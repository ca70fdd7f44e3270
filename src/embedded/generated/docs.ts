// Written by `deno task embed`. Do not edit.
import text0 from "../../../docs/README.md" with { type: "text" };
import text1 from "../../../docs/api.md" with { type: "text" };
import text2 from "../../../docs/commands/N_.md" with { type: "text" };
import text3 from "../../../docs/commands/_.md" with { type: "text" };
import text4 from "../../../docs/commands/abbr.md" with { type: "text" };
import text5 from "../../../docs/commands/alias.md" with { type: "text" };
import text6 from "../../../docs/commands/and.md" with { type: "text" };
import text7 from "../../../docs/commands/argparse.md" with { type: "text" };
import text8 from "../../../docs/commands/begin.md" with { type: "text" };
import text9 from "../../../docs/commands/bg.md" with { type: "text" };
import text10 from "../../../docs/commands/bind.md" with { type: "text" };
import text11 from "../../../docs/commands/block.md" with { type: "text" };
import text12 from "../../../docs/commands/break.md" with { type: "text" };
import text13 from "../../../docs/commands/breakpoint.md" with { type: "text" };
import text14 from "../../../docs/commands/builtin.md" with { type: "text" };
import text15 from "../../../docs/commands/case.md" with { type: "text" };
import text16 from "../../../docs/commands/cd.md" with { type: "text" };
import text17 from "../../../docs/commands/cdh.md" with { type: "text" };
import text18 from "../../../docs/commands/command.md" with { type: "text" };
import text19 from "../../../docs/commands/commandline.md" with { type: "text" };
import text20 from "../../../docs/commands/complete.md" with { type: "text" };
import text21 from "../../../docs/commands/contains.md" with { type: "text" };
import text22 from "../../../docs/commands/contains_seq.md" with { type: "text" };
import text23 from "../../../docs/commands/continue.md" with { type: "text" };
import text24 from "../../../docs/commands/count.md" with { type: "text" };
import text25 from "../../../docs/commands/diff.md" with { type: "text" };
import text26 from "../../../docs/commands/dirh.md" with { type: "text" };
import text27 from "../../../docs/commands/dirs.md" with { type: "text" };
import text28 from "../../../docs/commands/disown.md" with { type: "text" };
import text29 from "../../../docs/commands/down-or-search.md" with { type: "text" };
import text30 from "../../../docs/commands/echo.md" with { type: "text" };
import text31 from "../../../docs/commands/edit_command_buffer.md" with { type: "text" };
import text32 from "../../../docs/commands/else.md" with { type: "text" };
import text33 from "../../../docs/commands/emit.md" with { type: "text" };
import text34 from "../../../docs/commands/end.md" with { type: "text" };
import text35 from "../../../docs/commands/eval.md" with { type: "text" };
import text36 from "../../../docs/commands/exec.md" with { type: "text" };
import text37 from "../../../docs/commands/exit.md" with { type: "text" };
import text38 from "../../../docs/commands/export.md" with { type: "text" };
import text39 from "../../../docs/commands/false.md" with { type: "text" };
import text40 from "../../../docs/commands/fg.md" with { type: "text" };
import text41 from "../../../docs/commands/fish_add_path.md" with { type: "text" };
import text42 from "../../../docs/commands/fish_breakpoint_prompt.md" with { type: "text" };
import text43 from "../../../docs/commands/fish_clipboard_copy.md" with { type: "text" };
import text44 from "../../../docs/commands/fish_clipboard_paste.md" with { type: "text" };
import text45 from "../../../docs/commands/fish_command_not_found.md" with { type: "text" };
import text46 from "../../../docs/commands/fish_commandline_append.md" with { type: "text" };
import text47 from "../../../docs/commands/fish_commandline_prepend.md" with { type: "text" };
import text48 from "../../../docs/commands/fish_config.md" with { type: "text" };
import text49 from "../../../docs/commands/fish_darcs_prompt.md" with { type: "text" };
import text50 from "../../../docs/commands/fish_default_key_bindings.md" with { type: "text" };
import text51 from "../../../docs/commands/fish_default_mode_prompt.md" with { type: "text" };
import text52 from "../../../docs/commands/fish_delta.md" with { type: "text" };
import text53 from "../../../docs/commands/fish_fossil_prompt.md" with { type: "text" };
import text54 from "../../../docs/commands/fish_git_prompt.md" with { type: "text" };
import text55 from "../../../docs/commands/fish_greeting.md" with { type: "text" };
import text56 from "../../../docs/commands/fish_hg_prompt.md" with { type: "text" };
import text57 from "../../../docs/commands/fish_hybrid_key_bindings.md" with { type: "text" };
import text58 from "../../../docs/commands/fish_in_macos_terminal.md" with { type: "text" };
import text59 from "../../../docs/commands/fish_indent.md" with { type: "text" };
import text60 from "../../../docs/commands/fish_is_root_user.md" with { type: "text" };
import text61 from "../../../docs/commands/fish_jj_prompt.md" with { type: "text" };
import text62 from "../../../docs/commands/fish_job_summary.md" with { type: "text" };
import text63 from "../../../docs/commands/fish_key_reader.md" with { type: "text" };
import text64 from "../../../docs/commands/fish_mode_prompt.md" with { type: "text" };
import text65 from "../../../docs/commands/fish_opt.md" with { type: "text" };
import text66 from "../../../docs/commands/fish_print_git_action.md" with { type: "text" };
import text67 from "../../../docs/commands/fish_print_hg_root.md" with { type: "text" };
import text68 from "../../../docs/commands/fish_prompt.md" with { type: "text" };
import text69 from "../../../docs/commands/fish_right_prompt.md" with { type: "text" };
import text70 from "../../../docs/commands/fish_should_add_to_history.md" with { type: "text" };
import text71 from "../../../docs/commands/fish_sigtrap_handler.md" with { type: "text" };
import text72 from "../../../docs/commands/fish_status_to_signal.md" with { type: "text" };
import text73 from "../../../docs/commands/fish_svn_prompt.md" with { type: "text" };
import text74 from "../../../docs/commands/fish_tab_title.md" with { type: "text" };
import text75 from "../../../docs/commands/fish_title.md" with { type: "text" };
import text76 from "../../../docs/commands/fish_update_completions.md" with { type: "text" };
import text77 from "../../../docs/commands/fish_vcs_prompt.md" with { type: "text" };
import text78 from "../../../docs/commands/fish_vi_cursor.md" with { type: "text" };
import text79 from "../../../docs/commands/fish_vi_dec.md" with { type: "text" };
import text80 from "../../../docs/commands/fish_vi_inc.md" with { type: "text" };
import text81 from "../../../docs/commands/fish_vi_key_bindings.md" with { type: "text" };
import text82 from "../../../docs/commands/for.md" with { type: "text" };
import text83 from "../../../docs/commands/funced.md" with { type: "text" };
import text84 from "../../../docs/commands/funcsave.md" with { type: "text" };
import text85 from "../../../docs/commands/function.md" with { type: "text" };
import text86 from "../../../docs/commands/functions.md" with { type: "text" };
import text87 from "../../../docs/commands/grep.md" with { type: "text" };
import text88 from "../../../docs/commands/help.md" with { type: "text" };
import text89 from "../../../docs/commands/history.md" with { type: "text" };
import text90 from "../../../docs/commands/if.md" with { type: "text" };
import text91 from "../../../docs/commands/isatty.md" with { type: "text" };
import text92 from "../../../docs/commands/jobs.md" with { type: "text" };
import text93 from "../../../docs/commands/kill.md" with { type: "text" };
import text94 from "../../../docs/commands/la.md" with { type: "text" };
import text95 from "../../../docs/commands/ll.md" with { type: "text" };
import text96 from "../../../docs/commands/ls.md" with { type: "text" };
import text97 from "../../../docs/commands/man.md" with { type: "text" };
import text98 from "../../../docs/commands/math.md" with { type: "text" };
import text99 from "../../../docs/commands/nextd.md" with { type: "text" };
import text100 from "../../../docs/commands/not.md" with { type: "text" };
import text101 from "../../../docs/commands/open.md" with { type: "text" };
import text102 from "../../../docs/commands/or.md" with { type: "text" };
import text103 from "../../../docs/commands/path.md" with { type: "text" };
import text104 from "../../../docs/commands/popd.md" with { type: "text" };
import text105 from "../../../docs/commands/prevd.md" with { type: "text" };
import text106 from "../../../docs/commands/printf.md" with { type: "text" };
import text107 from "../../../docs/commands/prompt_hostname.md" with { type: "text" };
import text108 from "../../../docs/commands/prompt_login.md" with { type: "text" };
import text109 from "../../../docs/commands/prompt_pwd.md" with { type: "text" };
import text110 from "../../../docs/commands/psub.md" with { type: "text" };
import text111 from "../../../docs/commands/pushd.md" with { type: "text" };
import text112 from "../../../docs/commands/pwd.md" with { type: "text" };
import text113 from "../../../docs/commands/random.md" with { type: "text" };
import text114 from "../../../docs/commands/read.md" with { type: "text" };
import text115 from "../../../docs/commands/realpath.md" with { type: "text" };
import text116 from "../../../docs/commands/return.md" with { type: "text" };
import text117 from "../../../docs/commands/set.md" with { type: "text" };
import text118 from "../../../docs/commands/set_color.md" with { type: "text" };
import text119 from "../../../docs/commands/setenv.md" with { type: "text" };
import text120 from "../../../docs/commands/shoal.md" with { type: "text" };
import text121 from "../../../docs/commands/source.md" with { type: "text" };
import text122 from "../../../docs/commands/status.md" with { type: "text" };
import text123 from "../../../docs/commands/string.md" with { type: "text" };
import text124 from "../../../docs/commands/suspend.md" with { type: "text" };
import text125 from "../../../docs/commands/switch.md" with { type: "text" };
import text126 from "../../../docs/commands/test.md" with { type: "text" };
import text127 from "../../../docs/commands/time.md" with { type: "text" };
import text128 from "../../../docs/commands/trap.md" with { type: "text" };
import text129 from "../../../docs/commands/true.md" with { type: "text" };
import text130 from "../../../docs/commands/type.md" with { type: "text" };
import text131 from "../../../docs/commands/ulimit.md" with { type: "text" };
import text132 from "../../../docs/commands/umask.md" with { type: "text" };
import text133 from "../../../docs/commands/up-or-search.md" with { type: "text" };
import text134 from "../../../docs/commands/vared.md" with { type: "text" };
import text135 from "../../../docs/commands/wait.md" with { type: "text" };
import text136 from "../../../docs/commands/while.md" with { type: "text" };
import text137 from "../../../docs/completions.md" with { type: "text" };
import text138 from "../../../docs/fish_config.md" with { type: "text" };
import text139 from "../../../docs/from-bash.md" with { type: "text" };
import text140 from "../../../docs/install.md" with { type: "text" };
import text141 from "../../../docs/interactive.md" with { type: "text" };
import text142 from "../../../docs/language.md" with { type: "text" };
import text143 from "../../../docs/storage.md" with { type: "text" };
import text144 from "../../../docs/tutorial.md" with { type: "text" };
import text145 from "../../../docs/vi-mode.md" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["README", text0],
  ["api", text1],
  ["commands/N_", text2],
  ["commands/_", text3],
  ["commands/abbr", text4],
  ["commands/alias", text5],
  ["commands/and", text6],
  ["commands/argparse", text7],
  ["commands/begin", text8],
  ["commands/bg", text9],
  ["commands/bind", text10],
  ["commands/block", text11],
  ["commands/break", text12],
  ["commands/breakpoint", text13],
  ["commands/builtin", text14],
  ["commands/case", text15],
  ["commands/cd", text16],
  ["commands/cdh", text17],
  ["commands/command", text18],
  ["commands/commandline", text19],
  ["commands/complete", text20],
  ["commands/contains", text21],
  ["commands/contains_seq", text22],
  ["commands/continue", text23],
  ["commands/count", text24],
  ["commands/diff", text25],
  ["commands/dirh", text26],
  ["commands/dirs", text27],
  ["commands/disown", text28],
  ["commands/down-or-search", text29],
  ["commands/echo", text30],
  ["commands/edit_command_buffer", text31],
  ["commands/else", text32],
  ["commands/emit", text33],
  ["commands/end", text34],
  ["commands/eval", text35],
  ["commands/exec", text36],
  ["commands/exit", text37],
  ["commands/export", text38],
  ["commands/false", text39],
  ["commands/fg", text40],
  ["commands/fish_add_path", text41],
  ["commands/fish_breakpoint_prompt", text42],
  ["commands/fish_clipboard_copy", text43],
  ["commands/fish_clipboard_paste", text44],
  ["commands/fish_command_not_found", text45],
  ["commands/fish_commandline_append", text46],
  ["commands/fish_commandline_prepend", text47],
  ["commands/fish_config", text48],
  ["commands/fish_darcs_prompt", text49],
  ["commands/fish_default_key_bindings", text50],
  ["commands/fish_default_mode_prompt", text51],
  ["commands/fish_delta", text52],
  ["commands/fish_fossil_prompt", text53],
  ["commands/fish_git_prompt", text54],
  ["commands/fish_greeting", text55],
  ["commands/fish_hg_prompt", text56],
  ["commands/fish_hybrid_key_bindings", text57],
  ["commands/fish_in_macos_terminal", text58],
  ["commands/fish_indent", text59],
  ["commands/fish_is_root_user", text60],
  ["commands/fish_jj_prompt", text61],
  ["commands/fish_job_summary", text62],
  ["commands/fish_key_reader", text63],
  ["commands/fish_mode_prompt", text64],
  ["commands/fish_opt", text65],
  ["commands/fish_print_git_action", text66],
  ["commands/fish_print_hg_root", text67],
  ["commands/fish_prompt", text68],
  ["commands/fish_right_prompt", text69],
  ["commands/fish_should_add_to_history", text70],
  ["commands/fish_sigtrap_handler", text71],
  ["commands/fish_status_to_signal", text72],
  ["commands/fish_svn_prompt", text73],
  ["commands/fish_tab_title", text74],
  ["commands/fish_title", text75],
  ["commands/fish_update_completions", text76],
  ["commands/fish_vcs_prompt", text77],
  ["commands/fish_vi_cursor", text78],
  ["commands/fish_vi_dec", text79],
  ["commands/fish_vi_inc", text80],
  ["commands/fish_vi_key_bindings", text81],
  ["commands/for", text82],
  ["commands/funced", text83],
  ["commands/funcsave", text84],
  ["commands/function", text85],
  ["commands/functions", text86],
  ["commands/grep", text87],
  ["commands/help", text88],
  ["commands/history", text89],
  ["commands/if", text90],
  ["commands/isatty", text91],
  ["commands/jobs", text92],
  ["commands/kill", text93],
  ["commands/la", text94],
  ["commands/ll", text95],
  ["commands/ls", text96],
  ["commands/man", text97],
  ["commands/math", text98],
  ["commands/nextd", text99],
  ["commands/not", text100],
  ["commands/open", text101],
  ["commands/or", text102],
  ["commands/path", text103],
  ["commands/popd", text104],
  ["commands/prevd", text105],
  ["commands/printf", text106],
  ["commands/prompt_hostname", text107],
  ["commands/prompt_login", text108],
  ["commands/prompt_pwd", text109],
  ["commands/psub", text110],
  ["commands/pushd", text111],
  ["commands/pwd", text112],
  ["commands/random", text113],
  ["commands/read", text114],
  ["commands/realpath", text115],
  ["commands/return", text116],
  ["commands/set", text117],
  ["commands/set_color", text118],
  ["commands/setenv", text119],
  ["commands/shoal", text120],
  ["commands/source", text121],
  ["commands/status", text122],
  ["commands/string", text123],
  ["commands/suspend", text124],
  ["commands/switch", text125],
  ["commands/test", text126],
  ["commands/time", text127],
  ["commands/trap", text128],
  ["commands/true", text129],
  ["commands/type", text130],
  ["commands/ulimit", text131],
  ["commands/umask", text132],
  ["commands/up-or-search", text133],
  ["commands/vared", text134],
  ["commands/wait", text135],
  ["commands/while", text136],
  ["completions", text137],
  ["fish_config", text138],
  ["from-bash", text139],
  ["install", text140],
  ["interactive", text141],
  ["language", text142],
  ["storage", text143],
  ["tutorial", text144],
  ["vi-mode", text145],
]);
