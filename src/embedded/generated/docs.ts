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
import text22 from "../../../docs/commands/confine.md" with { type: "text" };
import text23 from "../../../docs/commands/contains.md" with { type: "text" };
import text24 from "../../../docs/commands/contains_seq.md" with { type: "text" };
import text25 from "../../../docs/commands/continue.md" with { type: "text" };
import text26 from "../../../docs/commands/count.md" with { type: "text" };
import text27 from "../../../docs/commands/diff.md" with { type: "text" };
import text28 from "../../../docs/commands/dirh.md" with { type: "text" };
import text29 from "../../../docs/commands/dirs.md" with { type: "text" };
import text30 from "../../../docs/commands/disown.md" with { type: "text" };
import text31 from "../../../docs/commands/down-or-search.md" with { type: "text" };
import text32 from "../../../docs/commands/echo.md" with { type: "text" };
import text33 from "../../../docs/commands/edit_command_buffer.md" with { type: "text" };
import text34 from "../../../docs/commands/else.md" with { type: "text" };
import text35 from "../../../docs/commands/emit.md" with { type: "text" };
import text36 from "../../../docs/commands/end.md" with { type: "text" };
import text37 from "../../../docs/commands/eval.md" with { type: "text" };
import text38 from "../../../docs/commands/exec.md" with { type: "text" };
import text39 from "../../../docs/commands/exit.md" with { type: "text" };
import text40 from "../../../docs/commands/export.md" with { type: "text" };
import text41 from "../../../docs/commands/false.md" with { type: "text" };
import text42 from "../../../docs/commands/fg.md" with { type: "text" };
import text43 from "../../../docs/commands/fish_add_path.md" with { type: "text" };
import text44 from "../../../docs/commands/fish_breakpoint_prompt.md" with { type: "text" };
import text45 from "../../../docs/commands/fish_clipboard_copy.md" with { type: "text" };
import text46 from "../../../docs/commands/fish_clipboard_paste.md" with { type: "text" };
import text47 from "../../../docs/commands/fish_command_not_found.md" with { type: "text" };
import text48 from "../../../docs/commands/fish_commandline_append.md" with { type: "text" };
import text49 from "../../../docs/commands/fish_commandline_prepend.md" with { type: "text" };
import text50 from "../../../docs/commands/fish_config.md" with { type: "text" };
import text51 from "../../../docs/commands/fish_darcs_prompt.md" with { type: "text" };
import text52 from "../../../docs/commands/fish_default_key_bindings.md" with { type: "text" };
import text53 from "../../../docs/commands/fish_default_mode_prompt.md" with { type: "text" };
import text54 from "../../../docs/commands/fish_delta.md" with { type: "text" };
import text55 from "../../../docs/commands/fish_fossil_prompt.md" with { type: "text" };
import text56 from "../../../docs/commands/fish_git_prompt.md" with { type: "text" };
import text57 from "../../../docs/commands/fish_greeting.md" with { type: "text" };
import text58 from "../../../docs/commands/fish_hg_prompt.md" with { type: "text" };
import text59 from "../../../docs/commands/fish_hybrid_key_bindings.md" with { type: "text" };
import text60 from "../../../docs/commands/fish_in_macos_terminal.md" with { type: "text" };
import text61 from "../../../docs/commands/fish_indent.md" with { type: "text" };
import text62 from "../../../docs/commands/fish_is_root_user.md" with { type: "text" };
import text63 from "../../../docs/commands/fish_jj_prompt.md" with { type: "text" };
import text64 from "../../../docs/commands/fish_job_summary.md" with { type: "text" };
import text65 from "../../../docs/commands/fish_key_reader.md" with { type: "text" };
import text66 from "../../../docs/commands/fish_mode_prompt.md" with { type: "text" };
import text67 from "../../../docs/commands/fish_opt.md" with { type: "text" };
import text68 from "../../../docs/commands/fish_print_git_action.md" with { type: "text" };
import text69 from "../../../docs/commands/fish_print_hg_root.md" with { type: "text" };
import text70 from "../../../docs/commands/fish_prompt.md" with { type: "text" };
import text71 from "../../../docs/commands/fish_right_prompt.md" with { type: "text" };
import text72 from "../../../docs/commands/fish_should_add_to_history.md" with { type: "text" };
import text73 from "../../../docs/commands/fish_sigtrap_handler.md" with { type: "text" };
import text74 from "../../../docs/commands/fish_status_to_signal.md" with { type: "text" };
import text75 from "../../../docs/commands/fish_svn_prompt.md" with { type: "text" };
import text76 from "../../../docs/commands/fish_tab_title.md" with { type: "text" };
import text77 from "../../../docs/commands/fish_title.md" with { type: "text" };
import text78 from "../../../docs/commands/fish_update_completions.md" with { type: "text" };
import text79 from "../../../docs/commands/fish_vcs_prompt.md" with { type: "text" };
import text80 from "../../../docs/commands/fish_vi_cursor.md" with { type: "text" };
import text81 from "../../../docs/commands/fish_vi_dec.md" with { type: "text" };
import text82 from "../../../docs/commands/fish_vi_inc.md" with { type: "text" };
import text83 from "../../../docs/commands/fish_vi_key_bindings.md" with { type: "text" };
import text84 from "../../../docs/commands/for.md" with { type: "text" };
import text85 from "../../../docs/commands/funced.md" with { type: "text" };
import text86 from "../../../docs/commands/funcsave.md" with { type: "text" };
import text87 from "../../../docs/commands/function.md" with { type: "text" };
import text88 from "../../../docs/commands/functions.md" with { type: "text" };
import text89 from "../../../docs/commands/grep.md" with { type: "text" };
import text90 from "../../../docs/commands/help.md" with { type: "text" };
import text91 from "../../../docs/commands/history.md" with { type: "text" };
import text92 from "../../../docs/commands/if.md" with { type: "text" };
import text93 from "../../../docs/commands/isatty.md" with { type: "text" };
import text94 from "../../../docs/commands/jobs.md" with { type: "text" };
import text95 from "../../../docs/commands/kill.md" with { type: "text" };
import text96 from "../../../docs/commands/la.md" with { type: "text" };
import text97 from "../../../docs/commands/ll.md" with { type: "text" };
import text98 from "../../../docs/commands/ls.md" with { type: "text" };
import text99 from "../../../docs/commands/man.md" with { type: "text" };
import text100 from "../../../docs/commands/math.md" with { type: "text" };
import text101 from "../../../docs/commands/nextd.md" with { type: "text" };
import text102 from "../../../docs/commands/nextd-or-forward-token.md" with { type: "text" };
import text103 from "../../../docs/commands/not.md" with { type: "text" };
import text104 from "../../../docs/commands/open.md" with { type: "text" };
import text105 from "../../../docs/commands/or.md" with { type: "text" };
import text106 from "../../../docs/commands/path.md" with { type: "text" };
import text107 from "../../../docs/commands/popd.md" with { type: "text" };
import text108 from "../../../docs/commands/prevd.md" with { type: "text" };
import text109 from "../../../docs/commands/prevd-or-backward-token.md" with { type: "text" };
import text110 from "../../../docs/commands/printf.md" with { type: "text" };
import text111 from "../../../docs/commands/prompt_hostname.md" with { type: "text" };
import text112 from "../../../docs/commands/prompt_login.md" with { type: "text" };
import text113 from "../../../docs/commands/prompt_pwd.md" with { type: "text" };
import text114 from "../../../docs/commands/psub.md" with { type: "text" };
import text115 from "../../../docs/commands/pushd.md" with { type: "text" };
import text116 from "../../../docs/commands/pwd.md" with { type: "text" };
import text117 from "../../../docs/commands/random.md" with { type: "text" };
import text118 from "../../../docs/commands/read.md" with { type: "text" };
import text119 from "../../../docs/commands/realpath.md" with { type: "text" };
import text120 from "../../../docs/commands/return.md" with { type: "text" };
import text121 from "../../../docs/commands/set.md" with { type: "text" };
import text122 from "../../../docs/commands/set_color.md" with { type: "text" };
import text123 from "../../../docs/commands/setenv.md" with { type: "text" };
import text124 from "../../../docs/commands/shoal.md" with { type: "text" };
import text125 from "../../../docs/commands/source.md" with { type: "text" };
import text126 from "../../../docs/commands/status.md" with { type: "text" };
import text127 from "../../../docs/commands/string.md" with { type: "text" };
import text128 from "../../../docs/commands/suspend.md" with { type: "text" };
import text129 from "../../../docs/commands/switch.md" with { type: "text" };
import text130 from "../../../docs/commands/test.md" with { type: "text" };
import text131 from "../../../docs/commands/time.md" with { type: "text" };
import text132 from "../../../docs/commands/trap.md" with { type: "text" };
import text133 from "../../../docs/commands/true.md" with { type: "text" };
import text134 from "../../../docs/commands/type.md" with { type: "text" };
import text135 from "../../../docs/commands/ulimit.md" with { type: "text" };
import text136 from "../../../docs/commands/umask.md" with { type: "text" };
import text137 from "../../../docs/commands/up-or-search.md" with { type: "text" };
import text138 from "../../../docs/commands/vared.md" with { type: "text" };
import text139 from "../../../docs/commands/wait.md" with { type: "text" };
import text140 from "../../../docs/commands/while.md" with { type: "text" };
import text141 from "../../../docs/compatibility.md" with { type: "text" };
import text142 from "../../../docs/completions.md" with { type: "text" };
import text143 from "../../../docs/differences.md" with { type: "text" };
import text144 from "../../../docs/dry-run.md" with { type: "text" };
import text145 from "../../../docs/fish_config.md" with { type: "text" };
import text146 from "../../../docs/from-bash.md" with { type: "text" };
import text147 from "../../../docs/install.md" with { type: "text" };
import text148 from "../../../docs/interactive.md" with { type: "text" };
import text149 from "../../../docs/language.md" with { type: "text" };
import text150 from "../../../docs/learn.md" with { type: "text" };
import text151 from "../../../docs/limits.md" with { type: "text" };
import text152 from "../../../docs/performance.md" with { type: "text" };
import text153 from "../../../docs/presets.md" with { type: "text" };
import text154 from "../../../docs/sandbox.md" with { type: "text" };
import text155 from "../../../docs/storage.md" with { type: "text" };
import text156 from "../../../docs/translations.md" with { type: "text" };
import text157 from "../../../docs/tutorial.md" with { type: "text" };
import text158 from "../../../docs/vi-mode.md" with { type: "text" };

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
  ["commands/confine", text22],
  ["commands/contains", text23],
  ["commands/contains_seq", text24],
  ["commands/continue", text25],
  ["commands/count", text26],
  ["commands/diff", text27],
  ["commands/dirh", text28],
  ["commands/dirs", text29],
  ["commands/disown", text30],
  ["commands/down-or-search", text31],
  ["commands/echo", text32],
  ["commands/edit_command_buffer", text33],
  ["commands/else", text34],
  ["commands/emit", text35],
  ["commands/end", text36],
  ["commands/eval", text37],
  ["commands/exec", text38],
  ["commands/exit", text39],
  ["commands/export", text40],
  ["commands/false", text41],
  ["commands/fg", text42],
  ["commands/fish_add_path", text43],
  ["commands/fish_breakpoint_prompt", text44],
  ["commands/fish_clipboard_copy", text45],
  ["commands/fish_clipboard_paste", text46],
  ["commands/fish_command_not_found", text47],
  ["commands/fish_commandline_append", text48],
  ["commands/fish_commandline_prepend", text49],
  ["commands/fish_config", text50],
  ["commands/fish_darcs_prompt", text51],
  ["commands/fish_default_key_bindings", text52],
  ["commands/fish_default_mode_prompt", text53],
  ["commands/fish_delta", text54],
  ["commands/fish_fossil_prompt", text55],
  ["commands/fish_git_prompt", text56],
  ["commands/fish_greeting", text57],
  ["commands/fish_hg_prompt", text58],
  ["commands/fish_hybrid_key_bindings", text59],
  ["commands/fish_in_macos_terminal", text60],
  ["commands/fish_indent", text61],
  ["commands/fish_is_root_user", text62],
  ["commands/fish_jj_prompt", text63],
  ["commands/fish_job_summary", text64],
  ["commands/fish_key_reader", text65],
  ["commands/fish_mode_prompt", text66],
  ["commands/fish_opt", text67],
  ["commands/fish_print_git_action", text68],
  ["commands/fish_print_hg_root", text69],
  ["commands/fish_prompt", text70],
  ["commands/fish_right_prompt", text71],
  ["commands/fish_should_add_to_history", text72],
  ["commands/fish_sigtrap_handler", text73],
  ["commands/fish_status_to_signal", text74],
  ["commands/fish_svn_prompt", text75],
  ["commands/fish_tab_title", text76],
  ["commands/fish_title", text77],
  ["commands/fish_update_completions", text78],
  ["commands/fish_vcs_prompt", text79],
  ["commands/fish_vi_cursor", text80],
  ["commands/fish_vi_dec", text81],
  ["commands/fish_vi_inc", text82],
  ["commands/fish_vi_key_bindings", text83],
  ["commands/for", text84],
  ["commands/funced", text85],
  ["commands/funcsave", text86],
  ["commands/function", text87],
  ["commands/functions", text88],
  ["commands/grep", text89],
  ["commands/help", text90],
  ["commands/history", text91],
  ["commands/if", text92],
  ["commands/isatty", text93],
  ["commands/jobs", text94],
  ["commands/kill", text95],
  ["commands/la", text96],
  ["commands/ll", text97],
  ["commands/ls", text98],
  ["commands/man", text99],
  ["commands/math", text100],
  ["commands/nextd", text101],
  ["commands/nextd-or-forward-token", text102],
  ["commands/not", text103],
  ["commands/open", text104],
  ["commands/or", text105],
  ["commands/path", text106],
  ["commands/popd", text107],
  ["commands/prevd", text108],
  ["commands/prevd-or-backward-token", text109],
  ["commands/printf", text110],
  ["commands/prompt_hostname", text111],
  ["commands/prompt_login", text112],
  ["commands/prompt_pwd", text113],
  ["commands/psub", text114],
  ["commands/pushd", text115],
  ["commands/pwd", text116],
  ["commands/random", text117],
  ["commands/read", text118],
  ["commands/realpath", text119],
  ["commands/return", text120],
  ["commands/set", text121],
  ["commands/set_color", text122],
  ["commands/setenv", text123],
  ["commands/shoal", text124],
  ["commands/source", text125],
  ["commands/status", text126],
  ["commands/string", text127],
  ["commands/suspend", text128],
  ["commands/switch", text129],
  ["commands/test", text130],
  ["commands/time", text131],
  ["commands/trap", text132],
  ["commands/true", text133],
  ["commands/type", text134],
  ["commands/ulimit", text135],
  ["commands/umask", text136],
  ["commands/up-or-search", text137],
  ["commands/vared", text138],
  ["commands/wait", text139],
  ["commands/while", text140],
  ["compatibility", text141],
  ["completions", text142],
  ["differences", text143],
  ["dry-run", text144],
  ["fish_config", text145],
  ["from-bash", text146],
  ["install", text147],
  ["interactive", text148],
  ["language", text149],
  ["learn", text150],
  ["limits", text151],
  ["performance", text152],
  ["presets", text153],
  ["sandbox", text154],
  ["storage", text155],
  ["translations", text156],
  ["tutorial", text157],
  ["vi-mode", text158],
]);
