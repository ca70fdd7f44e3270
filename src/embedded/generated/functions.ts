// Written by `deno task embed`. Do not edit.
import text0 from "../../../functions/N_.fish" with { type: "text" };
import text1 from "../../../functions/__fish_any_arg_in.fish" with { type: "text" };
import text2 from "../../../functions/__fish_anyeditor.fish" with { type: "text" };
import text3 from "../../../functions/__fish_anypager.fish" with { type: "text" };
import text4 from "../../../functions/__fish_anypython.fish" with { type: "text" };
import text5 from "../../../functions/__fish_append.fish" with { type: "text" };
import text6 from "../../../functions/__fish_apropos.fish" with { type: "text" };
import text7 from "../../../functions/__fish_argcomplete_complete.fish" with { type: "text" };
import text8 from "../../../functions/__fish_cache_sourced_completions.fish" with { type: "text" };
import text9 from "../../../functions/__fish_cancel_commandline.fish" with { type: "text" };
import text10 from "../../../functions/__fish_commandline_is_singlequoted.fish" with { type: "text" };
import text11 from "../../../functions/__fish_complete_blockdevice.fish" with { type: "text" };
import text12 from "../../../functions/__fish_complete_cd.fish" with { type: "text" };
import text13 from "../../../functions/__fish_complete_command.fish" with { type: "text" };
import text14 from "../../../functions/__fish_complete_directories.fish" with { type: "text" };
import text15 from "../../../functions/__fish_complete_external_command.fish" with { type: "text" };
import text16 from "../../../functions/__fish_complete_gpg_key_id.fish" with { type: "text" };
import text17 from "../../../functions/__fish_complete_gpg_user_id.fish" with { type: "text" };
import text18 from "../../../functions/__fish_complete_group_ids.fish" with { type: "text" };
import text19 from "../../../functions/__fish_complete_groups.fish" with { type: "text" };
import text20 from "../../../functions/__fish_complete_job_pids.fish" with { type: "text" };
import text21 from "../../../functions/__fish_complete_list.fish" with { type: "text" };
import text22 from "../../../functions/__fish_complete_man.fish" with { type: "text" };
import text23 from "../../../functions/__fish_complete_path.fish" with { type: "text" };
import text24 from "../../../functions/__fish_complete_pgrep.fish" with { type: "text" };
import text25 from "../../../functions/__fish_complete_pids.fish" with { type: "text" };
import text26 from "../../../functions/__fish_complete_proc.fish" with { type: "text" };
import text27 from "../../../functions/__fish_complete_ssh.fish" with { type: "text" };
import text28 from "../../../functions/__fish_complete_subcommand.fish" with { type: "text" };
import text29 from "../../../functions/__fish_complete_suffix.fish" with { type: "text" };
import text30 from "../../../functions/__fish_complete_user_at_hosts.fish" with { type: "text" };
import text31 from "../../../functions/__fish_complete_user_ids.fish" with { type: "text" };
import text32 from "../../../functions/__fish_complete_users.fish" with { type: "text" };
import text33 from "../../../functions/__fish_config_interactive.fish" with { type: "text" };
import text34 from "../../../functions/__fish_contains_opt.fish" with { type: "text" };
import text35 from "../../../functions/__fish_cursor_xterm.fish" with { type: "text" };
import text36 from "../../../functions/__fish_cygwin_noacl.fish" with { type: "text" };
import text37 from "../../../functions/__fish_default_command_not_found_handler.fish" with { type: "text" };
import text38 from "../../../functions/__fish_describe_command.fish" with { type: "text" };
import text39 from "../../../functions/__fish_echo.fish" with { type: "text" };
import text40 from "../../../functions/__fish_first_token.fish" with { type: "text" };
import text41 from "../../../functions/__fish_git.fish" with { type: "text" };
import text42 from "../../../functions/__fish_git_aliases.fish" with { type: "text" };
import text43 from "../../../functions/__fish_git_branches.fish" with { type: "text" };
import text44 from "../../../functions/__fish_git_commits.fish" with { type: "text" };
import text45 from "../../../functions/__fish_git_complete_stashes.fish" with { type: "text" };
import text46 from "../../../functions/__fish_git_complete_worktrees.fish" with { type: "text" };
import text47 from "../../../functions/__fish_git_config_keys.fish" with { type: "text" };
import text48 from "../../../functions/__fish_git_files.fish" with { type: "text" };
import text49 from "../../../functions/__fish_git_heads.fish" with { type: "text" };
import text50 from "../../../functions/__fish_git_local_branches.fish" with { type: "text" };
import text51 from "../../../functions/__fish_git_needs_command.fish" with { type: "text" };
import text52 from "../../../functions/__fish_git_prompt.fish" with { type: "text" };
import text53 from "../../../functions/__fish_git_ranges.fish" with { type: "text" };
import text54 from "../../../functions/__fish_git_recent_commits.fish" with { type: "text" };
import text55 from "../../../functions/__fish_git_reflog.fish" with { type: "text" };
import text56 from "../../../functions/__fish_git_refs.fish" with { type: "text" };
import text57 from "../../../functions/__fish_git_remote_branches.fish" with { type: "text" };
import text58 from "../../../functions/__fish_git_remotes.fish" with { type: "text" };
import text59 from "../../../functions/__fish_git_submodules.fish" with { type: "text" };
import text60 from "../../../functions/__fish_git_tags.fish" with { type: "text" };
import text61 from "../../../functions/__fish_git_unique_remote_branches.fish" with { type: "text" };
import text62 from "../../../functions/__fish_git_using_command.fish" with { type: "text" };
import text63 from "../../../functions/__fish_hg_prompt.fish" with { type: "text" };
import text64 from "../../../functions/__fish_is_cygwin.fish" with { type: "text" };
import text65 from "../../../functions/__fish_is_first_arg.fish" with { type: "text" };
import text66 from "../../../functions/__fish_is_first_token.fish" with { type: "text" };
import text67 from "../../../functions/__fish_is_git_repository.fish" with { type: "text" };
import text68 from "../../../functions/__fish_is_nth_token.fish" with { type: "text" };
import text69 from "../../../functions/__fish_is_switch.fish" with { type: "text" };
import text70 from "../../../functions/__fish_is_token_n.fish" with { type: "text" };
import text71 from "../../../functions/__fish_list_current_token.fish" with { type: "text" };
import text72 from "../../../functions/__fish_make_cache_dir.fish" with { type: "text" };
import text73 from "../../../functions/__fish_make_completion_signals.fish" with { type: "text" };
import text74 from "../../../functions/__fish_man_page.fish" with { type: "text" };
import text75 from "../../../functions/__fish_md5.fish" with { type: "text" };
import text76 from "../../../functions/__fish_move_last.fish" with { type: "text" };
import text77 from "../../../functions/__fish_no_arguments.fish" with { type: "text" };
import text78 from "../../../functions/__fish_not_contain_opt.fish" with { type: "text" };
import text79 from "../../../functions/__fish_nth_token.fish" with { type: "text" };
import text80 from "../../../functions/__fish_number_of_cmd_args_wo_opts.fish" with { type: "text" };
import text81 from "../../../functions/__fish_paginate.fish" with { type: "text" };
import text82 from "../../../functions/__fish_parent_directories.fish" with { type: "text" };
import text83 from "../../../functions/__fish_paste.fish" with { type: "text" };
import text84 from "../../../functions/__fish_prepend_sudo.fish" with { type: "text" };
import text85 from "../../../functions/__fish_prev_arg_in.fish" with { type: "text" };
import text86 from "../../../functions/__fish_preview_current_file.fish" with { type: "text" };
import text87 from "../../../functions/__fish_print_addresses.fish" with { type: "text" };
import text88 from "../../../functions/__fish_print_apt_packages.fish" with { type: "text" };
import text89 from "../../../functions/__fish_print_cmd_args.fish" with { type: "text" };
import text90 from "../../../functions/__fish_print_cmd_args_without_options.fish" with { type: "text" };
import text91 from "../../../functions/__fish_print_commands.fish" with { type: "text" };
import text92 from "../../../functions/__fish_print_encodings.fish" with { type: "text" };
import text93 from "../../../functions/__fish_print_filesystems.fish" with { type: "text" };
import text94 from "../../../functions/__fish_print_groups.fish" with { type: "text" };
import text95 from "../../../functions/__fish_print_help.fish" with { type: "text" };
import text96 from "../../../functions/__fish_print_hostnames.fish" with { type: "text" };
import text97 from "../../../functions/__fish_print_interfaces.fish" with { type: "text" };
import text98 from "../../../functions/__fish_print_make_targets.fish" with { type: "text" };
import text99 from "../../../functions/__fish_print_modules.fish" with { type: "text" };
import text100 from "../../../functions/__fish_print_mounted.fish" with { type: "text" };
import text101 from "../../../functions/__fish_print_packages.fish" with { type: "text" };
import text102 from "../../../functions/__fish_print_pacman_packages.fish" with { type: "text" };
import text103 from "../../../functions/__fish_print_pacman_repos.fish" with { type: "text" };
import text104 from "../../../functions/__fish_print_pipestatus.fish" with { type: "text" };
import text105 from "../../../functions/__fish_print_rpm_packages.fish" with { type: "text" };
import text106 from "../../../functions/__fish_print_service_names.fish" with { type: "text" };
import text107 from "../../../functions/__fish_print_users.fish" with { type: "text" };
import text108 from "../../../functions/__fish_print_xdg_applications_directories.fish" with { type: "text" };
import text109 from "../../../functions/__fish_print_xdg_mimetypes.fish" with { type: "text" };
import text110 from "../../../functions/__fish_pwd.fish" with { type: "text" };
import text111 from "../../../functions/__fish_reconstruct_path.fish" with { type: "text" };
import text112 from "../../../functions/__fish_seen_argument.fish" with { type: "text" };
import text113 from "../../../functions/__fish_seen_subcommand_from.fish" with { type: "text" };
import text114 from "../../../functions/__fish_shared_key_bindings.fish" with { type: "text" };
import text115 from "../../../functions/__fish_should_complete_switches.fish" with { type: "text" };
import text116 from "../../../functions/__fish_svn_prompt.fish" with { type: "text" };
import text117 from "../../../functions/__fish_systemctl_services.fish" with { type: "text" };
import text118 from "../../../functions/__fish_theme_migrate.fish" with { type: "text" };
import text119 from "../../../functions/__fish_toggle_comment_commandline.fish" with { type: "text" };
import text120 from "../../../functions/__fish_tokenizer_state.fish" with { type: "text" };
import text121 from "../../../functions/__fish_uname.fish" with { type: "text" };
import text122 from "../../../functions/__fish_unexpand_tilde.fish" with { type: "text" };
import text123 from "../../../functions/__fish_use_subcommand.fish" with { type: "text" };
import text124 from "../../../functions/__fish_vcs_prompt.fish" with { type: "text" };
import text125 from "../../../functions/__fish_whatis_current_token.fish" with { type: "text" };
import text126 from "../../../functions/__shoal_accepts_color.fish" with { type: "text" };
import text127 from "../../../functions/__shoal_accounts.fish" with { type: "text" };
import text128 from "../../../functions/__shoal_alias_in_git.fish" with { type: "text" };
import text129 from "../../../functions/__shoal_clear_screen.fish" with { type: "text" };
import text130 from "../../../functions/__shoal_complain.fish" with { type: "text" };
import text131 from "../../../functions/__shoal_complete_apt.fish" with { type: "text" };
import text132 from "../../../functions/__shoal_complete_files.fish" with { type: "text" };
import text133 from "../../../functions/__shoal_complete_functions.fish" with { type: "text" };
import text134 from "../../../functions/__shoal_complete_inner_command.fish" with { type: "text" };
import text135 from "../../../functions/__shoal_complete_jobs.fish" with { type: "text" };
import text136 from "../../../functions/__shoal_complete_process_search.fish" with { type: "text" };
import text137 from "../../../functions/__shoal_complete_remote_path.fish" with { type: "text" };
import text138 from "../../../functions/__shoal_complete_sandbox_flags.fish" with { type: "text" };
import text139 from "../../../functions/__shoal_complete_shell_options.fish" with { type: "text" };
import text140 from "../../../functions/__shoal_complete_signals.fish" with { type: "text" };
import text141 from "../../../functions/__shoal_complete_ssh_options.fish" with { type: "text" };
import text142 from "../../../functions/__shoal_complete_variables.fish" with { type: "text" };
import text143 from "../../../functions/__shoal_complete_words.fish" with { type: "text" };
import text144 from "../../../functions/__shoal_current_command.fish" with { type: "text" };
import text145 from "../../../functions/__shoal_find_option.fish" with { type: "text" };
import text146 from "../../../functions/__shoal_git.fish" with { type: "text" };
import text147 from "../../../functions/__shoal_git_changes.fish" with { type: "text" };
import text148 from "../../../functions/__shoal_git_complete_other.fish" with { type: "text" };
import text149 from "../../../functions/__shoal_git_completions_branches.fish" with { type: "text" };
import text150 from "../../../functions/__shoal_git_completions_files.fish" with { type: "text" };
import text151 from "../../../functions/__shoal_git_completions_history.fish" with { type: "text" };
import text152 from "../../../functions/__shoal_git_completions_remotes.fish" with { type: "text" };
import text153 from "../../../functions/__shoal_git_is_near.fish" with { type: "text" };
import text154 from "../../../functions/__shoal_git_list.fish" with { type: "text" };
import text155 from "../../../functions/__shoal_git_operation.fish" with { type: "text" };
import text156 from "../../../functions/__shoal_git_prompt_upstream.fish" with { type: "text" };
import text157 from "../../../functions/__shoal_git_query.fish" with { type: "text" };
import text158 from "../../../functions/__shoal_git_refs.fish" with { type: "text" };
import text159 from "../../../functions/__shoal_git_tracked.fish" with { type: "text" };
import text160 from "../../../functions/__shoal_gpg_keys.fish" with { type: "text" };
import text161 from "../../../functions/__shoal_history_delete.fish" with { type: "text" };
import text162 from "../../../functions/__shoal_history_page.fish" with { type: "text" };
import text163 from "../../../functions/__shoal_is_at.fish" with { type: "text" };
import text164 from "../../../functions/__shoal_join_path_assignments.fish" with { type: "text" };
import text165 from "../../../functions/__shoal_json_members.fish" with { type: "text" };
import text166 from "../../../functions/__shoal_kill_word_or_list_folders.fish" with { type: "text" };
import text167 from "../../../functions/__shoal_make_temporary_folder.fish" with { type: "text" };
import text168 from "../../../functions/__shoal_move_or_visit.fish" with { type: "text" };
import text169 from "../../../functions/__shoal_name.fish" with { type: "text" };
import text170 from "../../../functions/__shoal_node_list.fish" with { type: "text" };
import text171 from "../../../functions/__shoal_option_value.fish" with { type: "text" };
import text172 from "../../../functions/__shoal_page.fish" with { type: "text" };
import text173 from "../../../functions/__shoal_paint.fish" with { type: "text" };
import text174 from "../../../functions/__shoal_recall_if_empty.fish" with { type: "text" };
import text175 from "../../../functions/__shoal_recent_directories.fish" with { type: "text" };
import text176 from "../../../functions/__shoal_set_directory_history.fish" with { type: "text" };
import text177 from "../../../functions/__shoal_setting.fish" with { type: "text" };
import text178 from "../../../functions/__shoal_signal_names.fish" with { type: "text" };
import text179 from "../../../functions/__shoal_ssh_config_files.fish" with { type: "text" };
import text180 from "../../../functions/__shoal_systemd_units.fish" with { type: "text" };
import text181 from "../../../functions/__shoal_toggle_sudo.fish" with { type: "text" };
import text182 from "../../../functions/__shoal_vi_add_to_number.fish" with { type: "text" };
import text183 from "../../../functions/__shoal_vi_cursor_shape.fish" with { type: "text" };
import text184 from "../../../functions/__shoal_walk_directory_history.fish" with { type: "text" };
import text185 from "../../../functions/__terlar_git_prompt.fish" with { type: "text" };
import text186 from "../../../functions/_validate_int.fish" with { type: "text" };
import text187 from "../../../functions/alias.fish" with { type: "text" };
import text188 from "../../../functions/cd.fish" with { type: "text" };
import text189 from "../../../functions/cdh.fish" with { type: "text" };
import text190 from "../../../functions/contains_seq.fish" with { type: "text" };
import text191 from "../../../functions/diff.fish" with { type: "text" };
import text192 from "../../../functions/dirh.fish" with { type: "text" };
import text193 from "../../../functions/dirs.fish" with { type: "text" };
import text194 from "../../../functions/down-or-search.fish" with { type: "text" };
import text195 from "../../../functions/edit_command_buffer.fish" with { type: "text" };
import text196 from "../../../functions/export.fish" with { type: "text" };
import text197 from "../../../functions/fish_add_path.fish" with { type: "text" };
import text198 from "../../../functions/fish_breakpoint_prompt.fish" with { type: "text" };
import text199 from "../../../functions/fish_clipboard_copy.fish" with { type: "text" };
import text200 from "../../../functions/fish_clipboard_paste.fish" with { type: "text" };
import text201 from "../../../functions/fish_command_not_found.fish" with { type: "text" };
import text202 from "../../../functions/fish_commandline_append.fish" with { type: "text" };
import text203 from "../../../functions/fish_commandline_prepend.fish" with { type: "text" };
import text204 from "../../../functions/fish_darcs_prompt.fish" with { type: "text" };
import text205 from "../../../functions/fish_default_key_bindings.fish" with { type: "text" };
import text206 from "../../../functions/fish_default_mode_prompt.fish" with { type: "text" };
import text207 from "../../../functions/fish_delta.fish" with { type: "text" };
import text208 from "../../../functions/fish_fossil_prompt.fish" with { type: "text" };
import text209 from "../../../functions/fish_git_prompt.fish" with { type: "text" };
import text210 from "../../../functions/fish_greeting.fish" with { type: "text" };
import text211 from "../../../functions/fish_hg_prompt.fish" with { type: "text" };
import text212 from "../../../functions/fish_hybrid_key_bindings.fish" with { type: "text" };
import text213 from "../../../functions/fish_in_macos_terminal.fish" with { type: "text" };
import text214 from "../../../functions/fish_is_root_user.fish" with { type: "text" };
import text215 from "../../../functions/fish_jj_prompt.fish" with { type: "text" };
import text216 from "../../../functions/fish_job_summary.fish" with { type: "text" };
import text217 from "../../../functions/fish_mode_prompt.fish" with { type: "text" };
import text218 from "../../../functions/fish_opt.fish" with { type: "text" };
import text219 from "../../../functions/fish_print_git_action.fish" with { type: "text" };
import text220 from "../../../functions/fish_print_hg_root.fish" with { type: "text" };
import text221 from "../../../functions/fish_prompt.fish" with { type: "text" };
import text222 from "../../../functions/fish_sigtrap_handler.fish" with { type: "text" };
import text223 from "../../../functions/fish_status_to_signal.fish" with { type: "text" };
import text224 from "../../../functions/fish_svn_prompt.fish" with { type: "text" };
import text225 from "../../../functions/fish_title.fish" with { type: "text" };
import text226 from "../../../functions/fish_vcs_prompt.fish" with { type: "text" };
import text227 from "../../../functions/fish_vi_cursor.fish" with { type: "text" };
import text228 from "../../../functions/fish_vi_dec.fish" with { type: "text" };
import text229 from "../../../functions/fish_vi_inc.fish" with { type: "text" };
import text230 from "../../../functions/fish_vi_key_bindings.fish" with { type: "text" };
import text231 from "../../../functions/funced.fish" with { type: "text" };
import text232 from "../../../functions/funcsave.fish" with { type: "text" };
import text233 from "../../../functions/grep.fish" with { type: "text" };
import text234 from "../../../functions/help.fish" with { type: "text" };
import text235 from "../../../functions/history.fish" with { type: "text" };
import text236 from "../../../functions/isatty.fish" with { type: "text" };
import text237 from "../../../functions/kill.fish" with { type: "text" };
import text238 from "../../../functions/la.fish" with { type: "text" };
import text239 from "../../../functions/ll.fish" with { type: "text" };
import text240 from "../../../functions/ls.fish" with { type: "text" };
import text241 from "../../../functions/man.fish" with { type: "text" };
import text242 from "../../../functions/nextd.fish" with { type: "text" };
import text243 from "../../../functions/nextd-or-forward-token.fish" with { type: "text" };
import text244 from "../../../functions/open.fish" with { type: "text" };
import text245 from "../../../functions/popd.fish" with { type: "text" };
import text246 from "../../../functions/prevd.fish" with { type: "text" };
import text247 from "../../../functions/prevd-or-backward-token.fish" with { type: "text" };
import text248 from "../../../functions/prompt_hostname.fish" with { type: "text" };
import text249 from "../../../functions/prompt_login.fish" with { type: "text" };
import text250 from "../../../functions/prompt_pwd.fish" with { type: "text" };
import text251 from "../../../functions/psub.fish" with { type: "text" };
import text252 from "../../../functions/pushd.fish" with { type: "text" };
import text253 from "../../../functions/realpath.fish" with { type: "text" };
import text254 from "../../../functions/setenv.fish" with { type: "text" };
import text255 from "../../../functions/suspend.fish" with { type: "text" };
import text256 from "../../../functions/trap.fish" with { type: "text" };
import text257 from "../../../functions/umask.fish" with { type: "text" };
import text258 from "../../../functions/up-or-search.fish" with { type: "text" };
import text259 from "../../../functions/vared.fish" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["N_", text0],
  ["__fish_any_arg_in", text1],
  ["__fish_anyeditor", text2],
  ["__fish_anypager", text3],
  ["__fish_anypython", text4],
  ["__fish_append", text5],
  ["__fish_apropos", text6],
  ["__fish_argcomplete_complete", text7],
  ["__fish_cache_sourced_completions", text8],
  ["__fish_cancel_commandline", text9],
  ["__fish_commandline_is_singlequoted", text10],
  ["__fish_complete_blockdevice", text11],
  ["__fish_complete_cd", text12],
  ["__fish_complete_command", text13],
  ["__fish_complete_directories", text14],
  ["__fish_complete_external_command", text15],
  ["__fish_complete_gpg_key_id", text16],
  ["__fish_complete_gpg_user_id", text17],
  ["__fish_complete_group_ids", text18],
  ["__fish_complete_groups", text19],
  ["__fish_complete_job_pids", text20],
  ["__fish_complete_list", text21],
  ["__fish_complete_man", text22],
  ["__fish_complete_path", text23],
  ["__fish_complete_pgrep", text24],
  ["__fish_complete_pids", text25],
  ["__fish_complete_proc", text26],
  ["__fish_complete_ssh", text27],
  ["__fish_complete_subcommand", text28],
  ["__fish_complete_suffix", text29],
  ["__fish_complete_user_at_hosts", text30],
  ["__fish_complete_user_ids", text31],
  ["__fish_complete_users", text32],
  ["__fish_config_interactive", text33],
  ["__fish_contains_opt", text34],
  ["__fish_cursor_xterm", text35],
  ["__fish_cygwin_noacl", text36],
  ["__fish_default_command_not_found_handler", text37],
  ["__fish_describe_command", text38],
  ["__fish_echo", text39],
  ["__fish_first_token", text40],
  ["__fish_git", text41],
  ["__fish_git_aliases", text42],
  ["__fish_git_branches", text43],
  ["__fish_git_commits", text44],
  ["__fish_git_complete_stashes", text45],
  ["__fish_git_complete_worktrees", text46],
  ["__fish_git_config_keys", text47],
  ["__fish_git_files", text48],
  ["__fish_git_heads", text49],
  ["__fish_git_local_branches", text50],
  ["__fish_git_needs_command", text51],
  ["__fish_git_prompt", text52],
  ["__fish_git_ranges", text53],
  ["__fish_git_recent_commits", text54],
  ["__fish_git_reflog", text55],
  ["__fish_git_refs", text56],
  ["__fish_git_remote_branches", text57],
  ["__fish_git_remotes", text58],
  ["__fish_git_submodules", text59],
  ["__fish_git_tags", text60],
  ["__fish_git_unique_remote_branches", text61],
  ["__fish_git_using_command", text62],
  ["__fish_hg_prompt", text63],
  ["__fish_is_cygwin", text64],
  ["__fish_is_first_arg", text65],
  ["__fish_is_first_token", text66],
  ["__fish_is_git_repository", text67],
  ["__fish_is_nth_token", text68],
  ["__fish_is_switch", text69],
  ["__fish_is_token_n", text70],
  ["__fish_list_current_token", text71],
  ["__fish_make_cache_dir", text72],
  ["__fish_make_completion_signals", text73],
  ["__fish_man_page", text74],
  ["__fish_md5", text75],
  ["__fish_move_last", text76],
  ["__fish_no_arguments", text77],
  ["__fish_not_contain_opt", text78],
  ["__fish_nth_token", text79],
  ["__fish_number_of_cmd_args_wo_opts", text80],
  ["__fish_paginate", text81],
  ["__fish_parent_directories", text82],
  ["__fish_paste", text83],
  ["__fish_prepend_sudo", text84],
  ["__fish_prev_arg_in", text85],
  ["__fish_preview_current_file", text86],
  ["__fish_print_addresses", text87],
  ["__fish_print_apt_packages", text88],
  ["__fish_print_cmd_args", text89],
  ["__fish_print_cmd_args_without_options", text90],
  ["__fish_print_commands", text91],
  ["__fish_print_encodings", text92],
  ["__fish_print_filesystems", text93],
  ["__fish_print_groups", text94],
  ["__fish_print_help", text95],
  ["__fish_print_hostnames", text96],
  ["__fish_print_interfaces", text97],
  ["__fish_print_make_targets", text98],
  ["__fish_print_modules", text99],
  ["__fish_print_mounted", text100],
  ["__fish_print_packages", text101],
  ["__fish_print_pacman_packages", text102],
  ["__fish_print_pacman_repos", text103],
  ["__fish_print_pipestatus", text104],
  ["__fish_print_rpm_packages", text105],
  ["__fish_print_service_names", text106],
  ["__fish_print_users", text107],
  ["__fish_print_xdg_applications_directories", text108],
  ["__fish_print_xdg_mimetypes", text109],
  ["__fish_pwd", text110],
  ["__fish_reconstruct_path", text111],
  ["__fish_seen_argument", text112],
  ["__fish_seen_subcommand_from", text113],
  ["__fish_shared_key_bindings", text114],
  ["__fish_should_complete_switches", text115],
  ["__fish_svn_prompt", text116],
  ["__fish_systemctl_services", text117],
  ["__fish_theme_migrate", text118],
  ["__fish_toggle_comment_commandline", text119],
  ["__fish_tokenizer_state", text120],
  ["__fish_uname", text121],
  ["__fish_unexpand_tilde", text122],
  ["__fish_use_subcommand", text123],
  ["__fish_vcs_prompt", text124],
  ["__fish_whatis_current_token", text125],
  ["__shoal_accepts_color", text126],
  ["__shoal_accounts", text127],
  ["__shoal_alias_in_git", text128],
  ["__shoal_clear_screen", text129],
  ["__shoal_complain", text130],
  ["__shoal_complete_apt", text131],
  ["__shoal_complete_files", text132],
  ["__shoal_complete_functions", text133],
  ["__shoal_complete_inner_command", text134],
  ["__shoal_complete_jobs", text135],
  ["__shoal_complete_process_search", text136],
  ["__shoal_complete_remote_path", text137],
  ["__shoal_complete_sandbox_flags", text138],
  ["__shoal_complete_shell_options", text139],
  ["__shoal_complete_signals", text140],
  ["__shoal_complete_ssh_options", text141],
  ["__shoal_complete_variables", text142],
  ["__shoal_complete_words", text143],
  ["__shoal_current_command", text144],
  ["__shoal_find_option", text145],
  ["__shoal_git", text146],
  ["__shoal_git_changes", text147],
  ["__shoal_git_complete_other", text148],
  ["__shoal_git_completions_branches", text149],
  ["__shoal_git_completions_files", text150],
  ["__shoal_git_completions_history", text151],
  ["__shoal_git_completions_remotes", text152],
  ["__shoal_git_is_near", text153],
  ["__shoal_git_list", text154],
  ["__shoal_git_operation", text155],
  ["__shoal_git_prompt_upstream", text156],
  ["__shoal_git_query", text157],
  ["__shoal_git_refs", text158],
  ["__shoal_git_tracked", text159],
  ["__shoal_gpg_keys", text160],
  ["__shoal_history_delete", text161],
  ["__shoal_history_page", text162],
  ["__shoal_is_at", text163],
  ["__shoal_join_path_assignments", text164],
  ["__shoal_json_members", text165],
  ["__shoal_kill_word_or_list_folders", text166],
  ["__shoal_make_temporary_folder", text167],
  ["__shoal_move_or_visit", text168],
  ["__shoal_name", text169],
  ["__shoal_node_list", text170],
  ["__shoal_option_value", text171],
  ["__shoal_page", text172],
  ["__shoal_paint", text173],
  ["__shoal_recall_if_empty", text174],
  ["__shoal_recent_directories", text175],
  ["__shoal_set_directory_history", text176],
  ["__shoal_setting", text177],
  ["__shoal_signal_names", text178],
  ["__shoal_ssh_config_files", text179],
  ["__shoal_systemd_units", text180],
  ["__shoal_toggle_sudo", text181],
  ["__shoal_vi_add_to_number", text182],
  ["__shoal_vi_cursor_shape", text183],
  ["__shoal_walk_directory_history", text184],
  ["__terlar_git_prompt", text185],
  ["_validate_int", text186],
  ["alias", text187],
  ["cd", text188],
  ["cdh", text189],
  ["contains_seq", text190],
  ["diff", text191],
  ["dirh", text192],
  ["dirs", text193],
  ["down-or-search", text194],
  ["edit_command_buffer", text195],
  ["export", text196],
  ["fish_add_path", text197],
  ["fish_breakpoint_prompt", text198],
  ["fish_clipboard_copy", text199],
  ["fish_clipboard_paste", text200],
  ["fish_command_not_found", text201],
  ["fish_commandline_append", text202],
  ["fish_commandline_prepend", text203],
  ["fish_darcs_prompt", text204],
  ["fish_default_key_bindings", text205],
  ["fish_default_mode_prompt", text206],
  ["fish_delta", text207],
  ["fish_fossil_prompt", text208],
  ["fish_git_prompt", text209],
  ["fish_greeting", text210],
  ["fish_hg_prompt", text211],
  ["fish_hybrid_key_bindings", text212],
  ["fish_in_macos_terminal", text213],
  ["fish_is_root_user", text214],
  ["fish_jj_prompt", text215],
  ["fish_job_summary", text216],
  ["fish_mode_prompt", text217],
  ["fish_opt", text218],
  ["fish_print_git_action", text219],
  ["fish_print_hg_root", text220],
  ["fish_prompt", text221],
  ["fish_sigtrap_handler", text222],
  ["fish_status_to_signal", text223],
  ["fish_svn_prompt", text224],
  ["fish_title", text225],
  ["fish_vcs_prompt", text226],
  ["fish_vi_cursor", text227],
  ["fish_vi_dec", text228],
  ["fish_vi_inc", text229],
  ["fish_vi_key_bindings", text230],
  ["funced", text231],
  ["funcsave", text232],
  ["grep", text233],
  ["help", text234],
  ["history", text235],
  ["isatty", text236],
  ["kill", text237],
  ["la", text238],
  ["ll", text239],
  ["ls", text240],
  ["man", text241],
  ["nextd", text242],
  ["nextd-or-forward-token", text243],
  ["open", text244],
  ["popd", text245],
  ["prevd", text246],
  ["prevd-or-backward-token", text247],
  ["prompt_hostname", text248],
  ["prompt_login", text249],
  ["prompt_pwd", text250],
  ["psub", text251],
  ["pushd", text252],
  ["realpath", text253],
  ["setenv", text254],
  ["suspend", text255],
  ["trap", text256],
  ["umask", text257],
  ["up-or-search", text258],
  ["vared", text259],
]);
