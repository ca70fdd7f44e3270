// Written by `deno task embed`. Do not edit.
import text0 from "../../../functions/N_.fish" with { type: "text" };
import text1 from "../../../functions/__fish_any_arg_in.fish" with { type: "text" };
import text2 from "../../../functions/__fish_anyeditor.fish" with { type: "text" };
import text3 from "../../../functions/__fish_anypager.fish" with { type: "text" };
import text4 from "../../../functions/__fish_anypython.fish" with { type: "text" };
import text5 from "../../../functions/__fish_append.fish" with { type: "text" };
import text6 from "../../../functions/__fish_cache_sourced_completions.fish" with { type: "text" };
import text7 from "../../../functions/__fish_cancel_commandline.fish" with { type: "text" };
import text8 from "../../../functions/__fish_complete_blockdevice.fish" with { type: "text" };
import text9 from "../../../functions/__fish_complete_cd.fish" with { type: "text" };
import text10 from "../../../functions/__fish_complete_command.fish" with { type: "text" };
import text11 from "../../../functions/__fish_complete_directories.fish" with { type: "text" };
import text12 from "../../../functions/__fish_complete_gpg_key_id.fish" with { type: "text" };
import text13 from "../../../functions/__fish_complete_gpg_user_id.fish" with { type: "text" };
import text14 from "../../../functions/__fish_complete_group_ids.fish" with { type: "text" };
import text15 from "../../../functions/__fish_complete_groups.fish" with { type: "text" };
import text16 from "../../../functions/__fish_complete_job_pids.fish" with { type: "text" };
import text17 from "../../../functions/__fish_complete_list.fish" with { type: "text" };
import text18 from "../../../functions/__fish_complete_man.fish" with { type: "text" };
import text19 from "../../../functions/__fish_complete_path.fish" with { type: "text" };
import text20 from "../../../functions/__fish_complete_pgrep.fish" with { type: "text" };
import text21 from "../../../functions/__fish_complete_pids.fish" with { type: "text" };
import text22 from "../../../functions/__fish_complete_proc.fish" with { type: "text" };
import text23 from "../../../functions/__fish_complete_ssh.fish" with { type: "text" };
import text24 from "../../../functions/__fish_complete_subcommand.fish" with { type: "text" };
import text25 from "../../../functions/__fish_complete_suffix.fish" with { type: "text" };
import text26 from "../../../functions/__fish_complete_user_at_hosts.fish" with { type: "text" };
import text27 from "../../../functions/__fish_complete_user_ids.fish" with { type: "text" };
import text28 from "../../../functions/__fish_complete_users.fish" with { type: "text" };
import text29 from "../../../functions/__fish_config_interactive.fish" with { type: "text" };
import text30 from "../../../functions/__fish_contains_opt.fish" with { type: "text" };
import text31 from "../../../functions/__fish_cygwin_noacl.fish" with { type: "text" };
import text32 from "../../../functions/__fish_default_command_not_found_handler.fish" with { type: "text" };
import text33 from "../../../functions/__fish_describe_command.fish" with { type: "text" };
import text34 from "../../../functions/__fish_echo.fish" with { type: "text" };
import text35 from "../../../functions/__fish_first_token.fish" with { type: "text" };
import text36 from "../../../functions/__fish_git.fish" with { type: "text" };
import text37 from "../../../functions/__fish_git_branches.fish" with { type: "text" };
import text38 from "../../../functions/__fish_git_files.fish" with { type: "text" };
import text39 from "../../../functions/__fish_git_local_branches.fish" with { type: "text" };
import text40 from "../../../functions/__fish_git_needs_command.fish" with { type: "text" };
import text41 from "../../../functions/__fish_git_prompt.fish" with { type: "text" };
import text42 from "../../../functions/__fish_git_refs.fish" with { type: "text" };
import text43 from "../../../functions/__fish_git_remotes.fish" with { type: "text" };
import text44 from "../../../functions/__fish_git_tags.fish" with { type: "text" };
import text45 from "../../../functions/__fish_git_using_command.fish" with { type: "text" };
import text46 from "../../../functions/__fish_hg_prompt.fish" with { type: "text" };
import text47 from "../../../functions/__fish_is_cygwin.fish" with { type: "text" };
import text48 from "../../../functions/__fish_is_first_arg.fish" with { type: "text" };
import text49 from "../../../functions/__fish_is_first_token.fish" with { type: "text" };
import text50 from "../../../functions/__fish_is_git_repository.fish" with { type: "text" };
import text51 from "../../../functions/__fish_is_nth_token.fish" with { type: "text" };
import text52 from "../../../functions/__fish_is_switch.fish" with { type: "text" };
import text53 from "../../../functions/__fish_is_token_n.fish" with { type: "text" };
import text54 from "../../../functions/__fish_list_current_token.fish" with { type: "text" };
import text55 from "../../../functions/__fish_make_cache_dir.fish" with { type: "text" };
import text56 from "../../../functions/__fish_make_completion_signals.fish" with { type: "text" };
import text57 from "../../../functions/__fish_man_page.fish" with { type: "text" };
import text58 from "../../../functions/__fish_md5.fish" with { type: "text" };
import text59 from "../../../functions/__fish_no_arguments.fish" with { type: "text" };
import text60 from "../../../functions/__fish_not_contain_opt.fish" with { type: "text" };
import text61 from "../../../functions/__fish_nth_token.fish" with { type: "text" };
import text62 from "../../../functions/__fish_number_of_cmd_args_wo_opts.fish" with { type: "text" };
import text63 from "../../../functions/__fish_paginate.fish" with { type: "text" };
import text64 from "../../../functions/__fish_parent_directories.fish" with { type: "text" };
import text65 from "../../../functions/__fish_paste.fish" with { type: "text" };
import text66 from "../../../functions/__fish_prepend_sudo.fish" with { type: "text" };
import text67 from "../../../functions/__fish_prev_arg_in.fish" with { type: "text" };
import text68 from "../../../functions/__fish_preview_current_file.fish" with { type: "text" };
import text69 from "../../../functions/__fish_print_addresses.fish" with { type: "text" };
import text70 from "../../../functions/__fish_print_apt_packages.fish" with { type: "text" };
import text71 from "../../../functions/__fish_print_cmd_args.fish" with { type: "text" };
import text72 from "../../../functions/__fish_print_cmd_args_without_options.fish" with { type: "text" };
import text73 from "../../../functions/__fish_print_commands.fish" with { type: "text" };
import text74 from "../../../functions/__fish_print_encodings.fish" with { type: "text" };
import text75 from "../../../functions/__fish_print_filesystems.fish" with { type: "text" };
import text76 from "../../../functions/__fish_print_groups.fish" with { type: "text" };
import text77 from "../../../functions/__fish_print_help.fish" with { type: "text" };
import text78 from "../../../functions/__fish_print_hostnames.fish" with { type: "text" };
import text79 from "../../../functions/__fish_print_interfaces.fish" with { type: "text" };
import text80 from "../../../functions/__fish_print_modules.fish" with { type: "text" };
import text81 from "../../../functions/__fish_print_mounted.fish" with { type: "text" };
import text82 from "../../../functions/__fish_print_packages.fish" with { type: "text" };
import text83 from "../../../functions/__fish_print_pacman_packages.fish" with { type: "text" };
import text84 from "../../../functions/__fish_print_pacman_repos.fish" with { type: "text" };
import text85 from "../../../functions/__fish_print_pipestatus.fish" with { type: "text" };
import text86 from "../../../functions/__fish_print_rpm_packages.fish" with { type: "text" };
import text87 from "../../../functions/__fish_print_service_names.fish" with { type: "text" };
import text88 from "../../../functions/__fish_print_users.fish" with { type: "text" };
import text89 from "../../../functions/__fish_print_xdg_applications_directories.fish" with { type: "text" };
import text90 from "../../../functions/__fish_print_xdg_mimetypes.fish" with { type: "text" };
import text91 from "../../../functions/__fish_pwd.fish" with { type: "text" };
import text92 from "../../../functions/__fish_seen_argument.fish" with { type: "text" };
import text93 from "../../../functions/__fish_seen_subcommand_from.fish" with { type: "text" };
import text94 from "../../../functions/__fish_shared_key_bindings.fish" with { type: "text" };
import text95 from "../../../functions/__fish_should_complete_switches.fish" with { type: "text" };
import text96 from "../../../functions/__fish_svn_prompt.fish" with { type: "text" };
import text97 from "../../../functions/__fish_systemctl_services.fish" with { type: "text" };
import text98 from "../../../functions/__fish_theme_migrate.fish" with { type: "text" };
import text99 from "../../../functions/__fish_toggle_comment_commandline.fish" with { type: "text" };
import text100 from "../../../functions/__fish_uname.fish" with { type: "text" };
import text101 from "../../../functions/__fish_unexpand_tilde.fish" with { type: "text" };
import text102 from "../../../functions/__fish_use_subcommand.fish" with { type: "text" };
import text103 from "../../../functions/__fish_vcs_prompt.fish" with { type: "text" };
import text104 from "../../../functions/__fish_whatis_current_token.fish" with { type: "text" };
import text105 from "../../../functions/__shoal_accepts_color.fish" with { type: "text" };
import text106 from "../../../functions/__shoal_accounts.fish" with { type: "text" };
import text107 from "../../../functions/__shoal_alias_in_git.fish" with { type: "text" };
import text108 from "../../../functions/__shoal_clear_screen.fish" with { type: "text" };
import text109 from "../../../functions/__shoal_complain.fish" with { type: "text" };
import text110 from "../../../functions/__shoal_complete.fish" with { type: "text" };
import text111 from "../../../functions/__shoal_complete_apt.fish" with { type: "text" };
import text112 from "../../../functions/__shoal_complete_files.fish" with { type: "text" };
import text113 from "../../../functions/__shoal_complete_functions.fish" with { type: "text" };
import text114 from "../../../functions/__shoal_complete_inner_command.fish" with { type: "text" };
import text115 from "../../../functions/__shoal_complete_jobs.fish" with { type: "text" };
import text116 from "../../../functions/__shoal_complete_process_search.fish" with { type: "text" };
import text117 from "../../../functions/__shoal_complete_remote_path.fish" with { type: "text" };
import text118 from "../../../functions/__shoal_complete_shell_options.fish" with { type: "text" };
import text119 from "../../../functions/__shoal_complete_signals.fish" with { type: "text" };
import text120 from "../../../functions/__shoal_complete_ssh_options.fish" with { type: "text" };
import text121 from "../../../functions/__shoal_complete_variables.fish" with { type: "text" };
import text122 from "../../../functions/__shoal_complete_words.fish" with { type: "text" };
import text123 from "../../../functions/__shoal_current_command.fish" with { type: "text" };
import text124 from "../../../functions/__shoal_find_option.fish" with { type: "text" };
import text125 from "../../../functions/__shoal_git.fish" with { type: "text" };
import text126 from "../../../functions/__shoal_git_changes.fish" with { type: "text" };
import text127 from "../../../functions/__shoal_git_complete_other.fish" with { type: "text" };
import text128 from "../../../functions/__shoal_git_completions_branches.fish" with { type: "text" };
import text129 from "../../../functions/__shoal_git_completions_files.fish" with { type: "text" };
import text130 from "../../../functions/__shoal_git_completions_history.fish" with { type: "text" };
import text131 from "../../../functions/__shoal_git_completions_remotes.fish" with { type: "text" };
import text132 from "../../../functions/__shoal_git_is_near.fish" with { type: "text" };
import text133 from "../../../functions/__shoal_git_list.fish" with { type: "text" };
import text134 from "../../../functions/__shoal_git_operation.fish" with { type: "text" };
import text135 from "../../../functions/__shoal_git_prompt_upstream.fish" with { type: "text" };
import text136 from "../../../functions/__shoal_git_query.fish" with { type: "text" };
import text137 from "../../../functions/__shoal_git_refs.fish" with { type: "text" };
import text138 from "../../../functions/__shoal_git_tracked.fish" with { type: "text" };
import text139 from "../../../functions/__shoal_gpg_keys.fish" with { type: "text" };
import text140 from "../../../functions/__shoal_history_delete.fish" with { type: "text" };
import text141 from "../../../functions/__shoal_history_page.fish" with { type: "text" };
import text142 from "../../../functions/__shoal_is_at.fish" with { type: "text" };
import text143 from "../../../functions/__shoal_join_path_assignments.fish" with { type: "text" };
import text144 from "../../../functions/__shoal_json_members.fish" with { type: "text" };
import text145 from "../../../functions/__shoal_kill_word_or_list_folders.fish" with { type: "text" };
import text146 from "../../../functions/__shoal_make_temporary_folder.fish" with { type: "text" };
import text147 from "../../../functions/__shoal_move_or_visit.fish" with { type: "text" };
import text148 from "../../../functions/__shoal_name.fish" with { type: "text" };
import text149 from "../../../functions/__shoal_node_list.fish" with { type: "text" };
import text150 from "../../../functions/__shoal_option_value.fish" with { type: "text" };
import text151 from "../../../functions/__shoal_page.fish" with { type: "text" };
import text152 from "../../../functions/__shoal_paint.fish" with { type: "text" };
import text153 from "../../../functions/__shoal_recall_if_empty.fish" with { type: "text" };
import text154 from "../../../functions/__shoal_recent_directories.fish" with { type: "text" };
import text155 from "../../../functions/__shoal_set_directory_history.fish" with { type: "text" };
import text156 from "../../../functions/__shoal_setting.fish" with { type: "text" };
import text157 from "../../../functions/__shoal_signal_names.fish" with { type: "text" };
import text158 from "../../../functions/__shoal_ssh_config_files.fish" with { type: "text" };
import text159 from "../../../functions/__shoal_systemd_units.fish" with { type: "text" };
import text160 from "../../../functions/__shoal_toggle_sudo.fish" with { type: "text" };
import text161 from "../../../functions/__shoal_vi_add_to_number.fish" with { type: "text" };
import text162 from "../../../functions/__shoal_vi_cursor_shape.fish" with { type: "text" };
import text163 from "../../../functions/__shoal_walk_directory_history.fish" with { type: "text" };
import text164 from "../../../functions/__terlar_git_prompt.fish" with { type: "text" };
import text165 from "../../../functions/_validate_int.fish" with { type: "text" };
import text166 from "../../../functions/alias.fish" with { type: "text" };
import text167 from "../../../functions/cd.fish" with { type: "text" };
import text168 from "../../../functions/cdh.fish" with { type: "text" };
import text169 from "../../../functions/contains_seq.fish" with { type: "text" };
import text170 from "../../../functions/diff.fish" with { type: "text" };
import text171 from "../../../functions/dirh.fish" with { type: "text" };
import text172 from "../../../functions/dirs.fish" with { type: "text" };
import text173 from "../../../functions/down-or-search.fish" with { type: "text" };
import text174 from "../../../functions/edit_command_buffer.fish" with { type: "text" };
import text175 from "../../../functions/export.fish" with { type: "text" };
import text176 from "../../../functions/fish_add_path.fish" with { type: "text" };
import text177 from "../../../functions/fish_breakpoint_prompt.fish" with { type: "text" };
import text178 from "../../../functions/fish_clipboard_copy.fish" with { type: "text" };
import text179 from "../../../functions/fish_clipboard_paste.fish" with { type: "text" };
import text180 from "../../../functions/fish_command_not_found.fish" with { type: "text" };
import text181 from "../../../functions/fish_commandline_append.fish" with { type: "text" };
import text182 from "../../../functions/fish_commandline_prepend.fish" with { type: "text" };
import text183 from "../../../functions/fish_darcs_prompt.fish" with { type: "text" };
import text184 from "../../../functions/fish_default_key_bindings.fish" with { type: "text" };
import text185 from "../../../functions/fish_default_mode_prompt.fish" with { type: "text" };
import text186 from "../../../functions/fish_delta.fish" with { type: "text" };
import text187 from "../../../functions/fish_fossil_prompt.fish" with { type: "text" };
import text188 from "../../../functions/fish_git_prompt.fish" with { type: "text" };
import text189 from "../../../functions/fish_greeting.fish" with { type: "text" };
import text190 from "../../../functions/fish_hg_prompt.fish" with { type: "text" };
import text191 from "../../../functions/fish_hybrid_key_bindings.fish" with { type: "text" };
import text192 from "../../../functions/fish_in_macos_terminal.fish" with { type: "text" };
import text193 from "../../../functions/fish_is_root_user.fish" with { type: "text" };
import text194 from "../../../functions/fish_jj_prompt.fish" with { type: "text" };
import text195 from "../../../functions/fish_job_summary.fish" with { type: "text" };
import text196 from "../../../functions/fish_mode_prompt.fish" with { type: "text" };
import text197 from "../../../functions/fish_opt.fish" with { type: "text" };
import text198 from "../../../functions/fish_print_git_action.fish" with { type: "text" };
import text199 from "../../../functions/fish_print_hg_root.fish" with { type: "text" };
import text200 from "../../../functions/fish_prompt.fish" with { type: "text" };
import text201 from "../../../functions/fish_sigtrap_handler.fish" with { type: "text" };
import text202 from "../../../functions/fish_status_to_signal.fish" with { type: "text" };
import text203 from "../../../functions/fish_svn_prompt.fish" with { type: "text" };
import text204 from "../../../functions/fish_title.fish" with { type: "text" };
import text205 from "../../../functions/fish_vcs_prompt.fish" with { type: "text" };
import text206 from "../../../functions/fish_vi_cursor.fish" with { type: "text" };
import text207 from "../../../functions/fish_vi_dec.fish" with { type: "text" };
import text208 from "../../../functions/fish_vi_inc.fish" with { type: "text" };
import text209 from "../../../functions/fish_vi_key_bindings.fish" with { type: "text" };
import text210 from "../../../functions/funced.fish" with { type: "text" };
import text211 from "../../../functions/funcsave.fish" with { type: "text" };
import text212 from "../../../functions/grep.fish" with { type: "text" };
import text213 from "../../../functions/help.fish" with { type: "text" };
import text214 from "../../../functions/history.fish" with { type: "text" };
import text215 from "../../../functions/isatty.fish" with { type: "text" };
import text216 from "../../../functions/kill.fish" with { type: "text" };
import text217 from "../../../functions/la.fish" with { type: "text" };
import text218 from "../../../functions/ll.fish" with { type: "text" };
import text219 from "../../../functions/ls.fish" with { type: "text" };
import text220 from "../../../functions/man.fish" with { type: "text" };
import text221 from "../../../functions/nextd.fish" with { type: "text" };
import text222 from "../../../functions/nextd-or-forward-token.fish" with { type: "text" };
import text223 from "../../../functions/open.fish" with { type: "text" };
import text224 from "../../../functions/popd.fish" with { type: "text" };
import text225 from "../../../functions/prevd.fish" with { type: "text" };
import text226 from "../../../functions/prevd-or-backward-token.fish" with { type: "text" };
import text227 from "../../../functions/prompt_hostname.fish" with { type: "text" };
import text228 from "../../../functions/prompt_login.fish" with { type: "text" };
import text229 from "../../../functions/prompt_pwd.fish" with { type: "text" };
import text230 from "../../../functions/psub.fish" with { type: "text" };
import text231 from "../../../functions/pushd.fish" with { type: "text" };
import text232 from "../../../functions/realpath.fish" with { type: "text" };
import text233 from "../../../functions/setenv.fish" with { type: "text" };
import text234 from "../../../functions/suspend.fish" with { type: "text" };
import text235 from "../../../functions/trap.fish" with { type: "text" };
import text236 from "../../../functions/umask.fish" with { type: "text" };
import text237 from "../../../functions/up-or-search.fish" with { type: "text" };
import text238 from "../../../functions/vared.fish" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["N_", text0],
  ["__fish_any_arg_in", text1],
  ["__fish_anyeditor", text2],
  ["__fish_anypager", text3],
  ["__fish_anypython", text4],
  ["__fish_append", text5],
  ["__fish_cache_sourced_completions", text6],
  ["__fish_cancel_commandline", text7],
  ["__fish_complete_blockdevice", text8],
  ["__fish_complete_cd", text9],
  ["__fish_complete_command", text10],
  ["__fish_complete_directories", text11],
  ["__fish_complete_gpg_key_id", text12],
  ["__fish_complete_gpg_user_id", text13],
  ["__fish_complete_group_ids", text14],
  ["__fish_complete_groups", text15],
  ["__fish_complete_job_pids", text16],
  ["__fish_complete_list", text17],
  ["__fish_complete_man", text18],
  ["__fish_complete_path", text19],
  ["__fish_complete_pgrep", text20],
  ["__fish_complete_pids", text21],
  ["__fish_complete_proc", text22],
  ["__fish_complete_ssh", text23],
  ["__fish_complete_subcommand", text24],
  ["__fish_complete_suffix", text25],
  ["__fish_complete_user_at_hosts", text26],
  ["__fish_complete_user_ids", text27],
  ["__fish_complete_users", text28],
  ["__fish_config_interactive", text29],
  ["__fish_contains_opt", text30],
  ["__fish_cygwin_noacl", text31],
  ["__fish_default_command_not_found_handler", text32],
  ["__fish_describe_command", text33],
  ["__fish_echo", text34],
  ["__fish_first_token", text35],
  ["__fish_git", text36],
  ["__fish_git_branches", text37],
  ["__fish_git_files", text38],
  ["__fish_git_local_branches", text39],
  ["__fish_git_needs_command", text40],
  ["__fish_git_prompt", text41],
  ["__fish_git_refs", text42],
  ["__fish_git_remotes", text43],
  ["__fish_git_tags", text44],
  ["__fish_git_using_command", text45],
  ["__fish_hg_prompt", text46],
  ["__fish_is_cygwin", text47],
  ["__fish_is_first_arg", text48],
  ["__fish_is_first_token", text49],
  ["__fish_is_git_repository", text50],
  ["__fish_is_nth_token", text51],
  ["__fish_is_switch", text52],
  ["__fish_is_token_n", text53],
  ["__fish_list_current_token", text54],
  ["__fish_make_cache_dir", text55],
  ["__fish_make_completion_signals", text56],
  ["__fish_man_page", text57],
  ["__fish_md5", text58],
  ["__fish_no_arguments", text59],
  ["__fish_not_contain_opt", text60],
  ["__fish_nth_token", text61],
  ["__fish_number_of_cmd_args_wo_opts", text62],
  ["__fish_paginate", text63],
  ["__fish_parent_directories", text64],
  ["__fish_paste", text65],
  ["__fish_prepend_sudo", text66],
  ["__fish_prev_arg_in", text67],
  ["__fish_preview_current_file", text68],
  ["__fish_print_addresses", text69],
  ["__fish_print_apt_packages", text70],
  ["__fish_print_cmd_args", text71],
  ["__fish_print_cmd_args_without_options", text72],
  ["__fish_print_commands", text73],
  ["__fish_print_encodings", text74],
  ["__fish_print_filesystems", text75],
  ["__fish_print_groups", text76],
  ["__fish_print_help", text77],
  ["__fish_print_hostnames", text78],
  ["__fish_print_interfaces", text79],
  ["__fish_print_modules", text80],
  ["__fish_print_mounted", text81],
  ["__fish_print_packages", text82],
  ["__fish_print_pacman_packages", text83],
  ["__fish_print_pacman_repos", text84],
  ["__fish_print_pipestatus", text85],
  ["__fish_print_rpm_packages", text86],
  ["__fish_print_service_names", text87],
  ["__fish_print_users", text88],
  ["__fish_print_xdg_applications_directories", text89],
  ["__fish_print_xdg_mimetypes", text90],
  ["__fish_pwd", text91],
  ["__fish_seen_argument", text92],
  ["__fish_seen_subcommand_from", text93],
  ["__fish_shared_key_bindings", text94],
  ["__fish_should_complete_switches", text95],
  ["__fish_svn_prompt", text96],
  ["__fish_systemctl_services", text97],
  ["__fish_theme_migrate", text98],
  ["__fish_toggle_comment_commandline", text99],
  ["__fish_uname", text100],
  ["__fish_unexpand_tilde", text101],
  ["__fish_use_subcommand", text102],
  ["__fish_vcs_prompt", text103],
  ["__fish_whatis_current_token", text104],
  ["__shoal_accepts_color", text105],
  ["__shoal_accounts", text106],
  ["__shoal_alias_in_git", text107],
  ["__shoal_clear_screen", text108],
  ["__shoal_complain", text109],
  ["__shoal_complete", text110],
  ["__shoal_complete_apt", text111],
  ["__shoal_complete_files", text112],
  ["__shoal_complete_functions", text113],
  ["__shoal_complete_inner_command", text114],
  ["__shoal_complete_jobs", text115],
  ["__shoal_complete_process_search", text116],
  ["__shoal_complete_remote_path", text117],
  ["__shoal_complete_shell_options", text118],
  ["__shoal_complete_signals", text119],
  ["__shoal_complete_ssh_options", text120],
  ["__shoal_complete_variables", text121],
  ["__shoal_complete_words", text122],
  ["__shoal_current_command", text123],
  ["__shoal_find_option", text124],
  ["__shoal_git", text125],
  ["__shoal_git_changes", text126],
  ["__shoal_git_complete_other", text127],
  ["__shoal_git_completions_branches", text128],
  ["__shoal_git_completions_files", text129],
  ["__shoal_git_completions_history", text130],
  ["__shoal_git_completions_remotes", text131],
  ["__shoal_git_is_near", text132],
  ["__shoal_git_list", text133],
  ["__shoal_git_operation", text134],
  ["__shoal_git_prompt_upstream", text135],
  ["__shoal_git_query", text136],
  ["__shoal_git_refs", text137],
  ["__shoal_git_tracked", text138],
  ["__shoal_gpg_keys", text139],
  ["__shoal_history_delete", text140],
  ["__shoal_history_page", text141],
  ["__shoal_is_at", text142],
  ["__shoal_join_path_assignments", text143],
  ["__shoal_json_members", text144],
  ["__shoal_kill_word_or_list_folders", text145],
  ["__shoal_make_temporary_folder", text146],
  ["__shoal_move_or_visit", text147],
  ["__shoal_name", text148],
  ["__shoal_node_list", text149],
  ["__shoal_option_value", text150],
  ["__shoal_page", text151],
  ["__shoal_paint", text152],
  ["__shoal_recall_if_empty", text153],
  ["__shoal_recent_directories", text154],
  ["__shoal_set_directory_history", text155],
  ["__shoal_setting", text156],
  ["__shoal_signal_names", text157],
  ["__shoal_ssh_config_files", text158],
  ["__shoal_systemd_units", text159],
  ["__shoal_toggle_sudo", text160],
  ["__shoal_vi_add_to_number", text161],
  ["__shoal_vi_cursor_shape", text162],
  ["__shoal_walk_directory_history", text163],
  ["__terlar_git_prompt", text164],
  ["_validate_int", text165],
  ["alias", text166],
  ["cd", text167],
  ["cdh", text168],
  ["contains_seq", text169],
  ["diff", text170],
  ["dirh", text171],
  ["dirs", text172],
  ["down-or-search", text173],
  ["edit_command_buffer", text174],
  ["export", text175],
  ["fish_add_path", text176],
  ["fish_breakpoint_prompt", text177],
  ["fish_clipboard_copy", text178],
  ["fish_clipboard_paste", text179],
  ["fish_command_not_found", text180],
  ["fish_commandline_append", text181],
  ["fish_commandline_prepend", text182],
  ["fish_darcs_prompt", text183],
  ["fish_default_key_bindings", text184],
  ["fish_default_mode_prompt", text185],
  ["fish_delta", text186],
  ["fish_fossil_prompt", text187],
  ["fish_git_prompt", text188],
  ["fish_greeting", text189],
  ["fish_hg_prompt", text190],
  ["fish_hybrid_key_bindings", text191],
  ["fish_in_macos_terminal", text192],
  ["fish_is_root_user", text193],
  ["fish_jj_prompt", text194],
  ["fish_job_summary", text195],
  ["fish_mode_prompt", text196],
  ["fish_opt", text197],
  ["fish_print_git_action", text198],
  ["fish_print_hg_root", text199],
  ["fish_prompt", text200],
  ["fish_sigtrap_handler", text201],
  ["fish_status_to_signal", text202],
  ["fish_svn_prompt", text203],
  ["fish_title", text204],
  ["fish_vcs_prompt", text205],
  ["fish_vi_cursor", text206],
  ["fish_vi_dec", text207],
  ["fish_vi_inc", text208],
  ["fish_vi_key_bindings", text209],
  ["funced", text210],
  ["funcsave", text211],
  ["grep", text212],
  ["help", text213],
  ["history", text214],
  ["isatty", text215],
  ["kill", text216],
  ["la", text217],
  ["ll", text218],
  ["ls", text219],
  ["man", text220],
  ["nextd", text221],
  ["nextd-or-forward-token", text222],
  ["open", text223],
  ["popd", text224],
  ["prevd", text225],
  ["prevd-or-backward-token", text226],
  ["prompt_hostname", text227],
  ["prompt_login", text228],
  ["prompt_pwd", text229],
  ["psub", text230],
  ["pushd", text231],
  ["realpath", text232],
  ["setenv", text233],
  ["suspend", text234],
  ["trap", text235],
  ["umask", text236],
  ["up-or-search", text237],
  ["vared", text238],
]);
