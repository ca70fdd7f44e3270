// Written by `deno task embed`. Do not edit.
import text0 from "../../../functions/N_.fish" with { type: "text" };
import text1 from "../../../functions/__fish_any_arg_in.fish" with { type: "text" };
import text2 from "../../../functions/__fish_append.fish" with { type: "text" };
import text3 from "../../../functions/__fish_cache_sourced_completions.fish" with { type: "text" };
import text4 from "../../../functions/__fish_complete_blockdevice.fish" with { type: "text" };
import text5 from "../../../functions/__fish_complete_cd.fish" with { type: "text" };
import text6 from "../../../functions/__fish_complete_command.fish" with { type: "text" };
import text7 from "../../../functions/__fish_complete_directories.fish" with { type: "text" };
import text8 from "../../../functions/__fish_complete_group_ids.fish" with { type: "text" };
import text9 from "../../../functions/__fish_complete_groups.fish" with { type: "text" };
import text10 from "../../../functions/__fish_complete_job_pids.fish" with { type: "text" };
import text11 from "../../../functions/__fish_complete_list.fish" with { type: "text" };
import text12 from "../../../functions/__fish_complete_path.fish" with { type: "text" };
import text13 from "../../../functions/__fish_complete_pids.fish" with { type: "text" };
import text14 from "../../../functions/__fish_complete_proc.fish" with { type: "text" };
import text15 from "../../../functions/__fish_complete_subcommand.fish" with { type: "text" };
import text16 from "../../../functions/__fish_complete_suffix.fish" with { type: "text" };
import text17 from "../../../functions/__fish_complete_user_at_hosts.fish" with { type: "text" };
import text18 from "../../../functions/__fish_complete_user_ids.fish" with { type: "text" };
import text19 from "../../../functions/__fish_complete_users.fish" with { type: "text" };
import text20 from "../../../functions/__fish_contains_opt.fish" with { type: "text" };
import text21 from "../../../functions/__fish_default_command_not_found_handler.fish" with { type: "text" };
import text22 from "../../../functions/__fish_describe_command.fish" with { type: "text" };
import text23 from "../../../functions/__fish_first_token.fish" with { type: "text" };
import text24 from "../../../functions/__fish_is_cygwin.fish" with { type: "text" };
import text25 from "../../../functions/__fish_is_first_arg.fish" with { type: "text" };
import text26 from "../../../functions/__fish_is_first_token.fish" with { type: "text" };
import text27 from "../../../functions/__fish_is_git_repository.fish" with { type: "text" };
import text28 from "../../../functions/__fish_is_nth_token.fish" with { type: "text" };
import text29 from "../../../functions/__fish_is_switch.fish" with { type: "text" };
import text30 from "../../../functions/__fish_is_token_n.fish" with { type: "text" };
import text31 from "../../../functions/__fish_make_completion_signals.fish" with { type: "text" };
import text32 from "../../../functions/__fish_no_arguments.fish" with { type: "text" };
import text33 from "../../../functions/__fish_not_contain_opt.fish" with { type: "text" };
import text34 from "../../../functions/__fish_nth_token.fish" with { type: "text" };
import text35 from "../../../functions/__fish_number_of_cmd_args_wo_opts.fish" with { type: "text" };
import text36 from "../../../functions/__fish_prev_arg_in.fish" with { type: "text" };
import text37 from "../../../functions/__fish_print_addresses.fish" with { type: "text" };
import text38 from "../../../functions/__fish_print_cmd_args.fish" with { type: "text" };
import text39 from "../../../functions/__fish_print_cmd_args_without_options.fish" with { type: "text" };
import text40 from "../../../functions/__fish_print_encodings.fish" with { type: "text" };
import text41 from "../../../functions/__fish_print_filesystems.fish" with { type: "text" };
import text42 from "../../../functions/__fish_print_groups.fish" with { type: "text" };
import text43 from "../../../functions/__fish_print_hostnames.fish" with { type: "text" };
import text44 from "../../../functions/__fish_print_interfaces.fish" with { type: "text" };
import text45 from "../../../functions/__fish_print_modules.fish" with { type: "text" };
import text46 from "../../../functions/__fish_print_mounted.fish" with { type: "text" };
import text47 from "../../../functions/__fish_print_packages.fish" with { type: "text" };
import text48 from "../../../functions/__fish_print_service_names.fish" with { type: "text" };
import text49 from "../../../functions/__fish_print_users.fish" with { type: "text" };
import text50 from "../../../functions/__fish_seen_argument.fish" with { type: "text" };
import text51 from "../../../functions/__fish_seen_subcommand_from.fish" with { type: "text" };
import text52 from "../../../functions/__fish_should_complete_switches.fish" with { type: "text" };
import text53 from "../../../functions/__fish_uname.fish" with { type: "text" };
import text54 from "../../../functions/__fish_unexpand_tilde.fish" with { type: "text" };
import text55 from "../../../functions/__fish_use_subcommand.fish" with { type: "text" };
import text56 from "../../../functions/__shoal_accounts.fish" with { type: "text" };
import text57 from "../../../functions/__shoal_complain.fish" with { type: "text" };
import text58 from "../../../functions/__shoal_complete_files.fish" with { type: "text" };
import text59 from "../../../functions/__shoal_complete_functions.fish" with { type: "text" };
import text60 from "../../../functions/__shoal_complete_jobs.fish" with { type: "text" };
import text61 from "../../../functions/__shoal_complete_signals.fish" with { type: "text" };
import text62 from "../../../functions/__shoal_complete_variables.fish" with { type: "text" };
import text63 from "../../../functions/__shoal_complete_words.fish" with { type: "text" };
import text64 from "../../../functions/__shoal_find_option.fish" with { type: "text" };
import text65 from "../../../functions/__shoal_make_temporary_folder.fish" with { type: "text" };
import text66 from "../../../functions/__shoal_name.fish" with { type: "text" };
import text67 from "../../../functions/__shoal_recent_directories.fish" with { type: "text" };
import text68 from "../../../functions/__shoal_set_directory_history.fish" with { type: "text" };
import text69 from "../../../functions/__shoal_signal_names.fish" with { type: "text" };
import text70 from "../../../functions/__shoal_ssh_config_files.fish" with { type: "text" };
import text71 from "../../../functions/__shoal_walk_directory_history.fish" with { type: "text" };
import text72 from "../../../functions/_validate_int.fish" with { type: "text" };
import text73 from "../../../functions/alias.fish" with { type: "text" };
import text74 from "../../../functions/cd.fish" with { type: "text" };
import text75 from "../../../functions/cdh.fish" with { type: "text" };
import text76 from "../../../functions/contains_seq.fish" with { type: "text" };
import text77 from "../../../functions/dirh.fish" with { type: "text" };
import text78 from "../../../functions/dirs.fish" with { type: "text" };
import text79 from "../../../functions/export.fish" with { type: "text" };
import text80 from "../../../functions/fish_add_path.fish" with { type: "text" };
import text81 from "../../../functions/fish_command_not_found.fish" with { type: "text" };
import text82 from "../../../functions/fish_is_root_user.fish" with { type: "text" };
import text83 from "../../../functions/fish_opt.fish" with { type: "text" };
import text84 from "../../../functions/fish_status_to_signal.fish" with { type: "text" };
import text85 from "../../../functions/isatty.fish" with { type: "text" };
import text86 from "../../../functions/kill.fish" with { type: "text" };
import text87 from "../../../functions/nextd.fish" with { type: "text" };
import text88 from "../../../functions/popd.fish" with { type: "text" };
import text89 from "../../../functions/prevd.fish" with { type: "text" };
import text90 from "../../../functions/psub.fish" with { type: "text" };
import text91 from "../../../functions/pushd.fish" with { type: "text" };
import text92 from "../../../functions/realpath.fish" with { type: "text" };
import text93 from "../../../functions/setenv.fish" with { type: "text" };
import text94 from "../../../functions/suspend.fish" with { type: "text" };
import text95 from "../../../functions/trap.fish" with { type: "text" };
import text96 from "../../../functions/umask.fish" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["N_", text0],
  ["__fish_any_arg_in", text1],
  ["__fish_append", text2],
  ["__fish_cache_sourced_completions", text3],
  ["__fish_complete_blockdevice", text4],
  ["__fish_complete_cd", text5],
  ["__fish_complete_command", text6],
  ["__fish_complete_directories", text7],
  ["__fish_complete_group_ids", text8],
  ["__fish_complete_groups", text9],
  ["__fish_complete_job_pids", text10],
  ["__fish_complete_list", text11],
  ["__fish_complete_path", text12],
  ["__fish_complete_pids", text13],
  ["__fish_complete_proc", text14],
  ["__fish_complete_subcommand", text15],
  ["__fish_complete_suffix", text16],
  ["__fish_complete_user_at_hosts", text17],
  ["__fish_complete_user_ids", text18],
  ["__fish_complete_users", text19],
  ["__fish_contains_opt", text20],
  ["__fish_default_command_not_found_handler", text21],
  ["__fish_describe_command", text22],
  ["__fish_first_token", text23],
  ["__fish_is_cygwin", text24],
  ["__fish_is_first_arg", text25],
  ["__fish_is_first_token", text26],
  ["__fish_is_git_repository", text27],
  ["__fish_is_nth_token", text28],
  ["__fish_is_switch", text29],
  ["__fish_is_token_n", text30],
  ["__fish_make_completion_signals", text31],
  ["__fish_no_arguments", text32],
  ["__fish_not_contain_opt", text33],
  ["__fish_nth_token", text34],
  ["__fish_number_of_cmd_args_wo_opts", text35],
  ["__fish_prev_arg_in", text36],
  ["__fish_print_addresses", text37],
  ["__fish_print_cmd_args", text38],
  ["__fish_print_cmd_args_without_options", text39],
  ["__fish_print_encodings", text40],
  ["__fish_print_filesystems", text41],
  ["__fish_print_groups", text42],
  ["__fish_print_hostnames", text43],
  ["__fish_print_interfaces", text44],
  ["__fish_print_modules", text45],
  ["__fish_print_mounted", text46],
  ["__fish_print_packages", text47],
  ["__fish_print_service_names", text48],
  ["__fish_print_users", text49],
  ["__fish_seen_argument", text50],
  ["__fish_seen_subcommand_from", text51],
  ["__fish_should_complete_switches", text52],
  ["__fish_uname", text53],
  ["__fish_unexpand_tilde", text54],
  ["__fish_use_subcommand", text55],
  ["__shoal_accounts", text56],
  ["__shoal_complain", text57],
  ["__shoal_complete_files", text58],
  ["__shoal_complete_functions", text59],
  ["__shoal_complete_jobs", text60],
  ["__shoal_complete_signals", text61],
  ["__shoal_complete_variables", text62],
  ["__shoal_complete_words", text63],
  ["__shoal_find_option", text64],
  ["__shoal_make_temporary_folder", text65],
  ["__shoal_name", text66],
  ["__shoal_recent_directories", text67],
  ["__shoal_set_directory_history", text68],
  ["__shoal_signal_names", text69],
  ["__shoal_ssh_config_files", text70],
  ["__shoal_walk_directory_history", text71],
  ["_validate_int", text72],
  ["alias", text73],
  ["cd", text74],
  ["cdh", text75],
  ["contains_seq", text76],
  ["dirh", text77],
  ["dirs", text78],
  ["export", text79],
  ["fish_add_path", text80],
  ["fish_command_not_found", text81],
  ["fish_is_root_user", text82],
  ["fish_opt", text83],
  ["fish_status_to_signal", text84],
  ["isatty", text85],
  ["kill", text86],
  ["nextd", text87],
  ["popd", text88],
  ["prevd", text89],
  ["psub", text90],
  ["pushd", text91],
  ["realpath", text92],
  ["setenv", text93],
  ["suspend", text94],
  ["trap", text95],
  ["umask", text96],
]);
