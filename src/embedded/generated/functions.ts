// Written by `deno task embed`. Do not edit.
import text0 from "../../../functions/__fish_any_arg_in.fish" with { type: "text" };
import text1 from "../../../functions/__fish_append.fish" with { type: "text" };
import text2 from "../../../functions/__fish_cache_sourced_completions.fish" with { type: "text" };
import text3 from "../../../functions/__fish_complete_blockdevice.fish" with { type: "text" };
import text4 from "../../../functions/__fish_complete_cd.fish" with { type: "text" };
import text5 from "../../../functions/__fish_complete_command.fish" with { type: "text" };
import text6 from "../../../functions/__fish_complete_directories.fish" with { type: "text" };
import text7 from "../../../functions/__fish_complete_group_ids.fish" with { type: "text" };
import text8 from "../../../functions/__fish_complete_groups.fish" with { type: "text" };
import text9 from "../../../functions/__fish_complete_job_pids.fish" with { type: "text" };
import text10 from "../../../functions/__fish_complete_list.fish" with { type: "text" };
import text11 from "../../../functions/__fish_complete_path.fish" with { type: "text" };
import text12 from "../../../functions/__fish_complete_pids.fish" with { type: "text" };
import text13 from "../../../functions/__fish_complete_proc.fish" with { type: "text" };
import text14 from "../../../functions/__fish_complete_subcommand.fish" with { type: "text" };
import text15 from "../../../functions/__fish_complete_suffix.fish" with { type: "text" };
import text16 from "../../../functions/__fish_complete_user_at_hosts.fish" with { type: "text" };
import text17 from "../../../functions/__fish_complete_user_ids.fish" with { type: "text" };
import text18 from "../../../functions/__fish_complete_users.fish" with { type: "text" };
import text19 from "../../../functions/__fish_contains_opt.fish" with { type: "text" };
import text20 from "../../../functions/__fish_describe_command.fish" with { type: "text" };
import text21 from "../../../functions/__fish_first_token.fish" with { type: "text" };
import text22 from "../../../functions/__fish_is_first_arg.fish" with { type: "text" };
import text23 from "../../../functions/__fish_is_first_token.fish" with { type: "text" };
import text24 from "../../../functions/__fish_is_git_repository.fish" with { type: "text" };
import text25 from "../../../functions/__fish_is_nth_token.fish" with { type: "text" };
import text26 from "../../../functions/__fish_is_switch.fish" with { type: "text" };
import text27 from "../../../functions/__fish_is_token_n.fish" with { type: "text" };
import text28 from "../../../functions/__fish_make_completion_signals.fish" with { type: "text" };
import text29 from "../../../functions/__fish_no_arguments.fish" with { type: "text" };
import text30 from "../../../functions/__fish_not_contain_opt.fish" with { type: "text" };
import text31 from "../../../functions/__fish_nth_token.fish" with { type: "text" };
import text32 from "../../../functions/__fish_number_of_cmd_args_wo_opts.fish" with { type: "text" };
import text33 from "../../../functions/__fish_prev_arg_in.fish" with { type: "text" };
import text34 from "../../../functions/__fish_print_addresses.fish" with { type: "text" };
import text35 from "../../../functions/__fish_print_cmd_args.fish" with { type: "text" };
import text36 from "../../../functions/__fish_print_cmd_args_without_options.fish" with { type: "text" };
import text37 from "../../../functions/__fish_print_encodings.fish" with { type: "text" };
import text38 from "../../../functions/__fish_print_filesystems.fish" with { type: "text" };
import text39 from "../../../functions/__fish_print_groups.fish" with { type: "text" };
import text40 from "../../../functions/__fish_print_hostnames.fish" with { type: "text" };
import text41 from "../../../functions/__fish_print_interfaces.fish" with { type: "text" };
import text42 from "../../../functions/__fish_print_modules.fish" with { type: "text" };
import text43 from "../../../functions/__fish_print_mounted.fish" with { type: "text" };
import text44 from "../../../functions/__fish_print_packages.fish" with { type: "text" };
import text45 from "../../../functions/__fish_print_service_names.fish" with { type: "text" };
import text46 from "../../../functions/__fish_print_users.fish" with { type: "text" };
import text47 from "../../../functions/__fish_seen_argument.fish" with { type: "text" };
import text48 from "../../../functions/__fish_seen_subcommand_from.fish" with { type: "text" };
import text49 from "../../../functions/__fish_should_complete_switches.fish" with { type: "text" };
import text50 from "../../../functions/__fish_use_subcommand.fish" with { type: "text" };
import text51 from "../../../functions/__shoal_accounts.fish" with { type: "text" };
import text52 from "../../../functions/__shoal_complete_files.fish" with { type: "text" };
import text53 from "../../../functions/__shoal_find_option.fish" with { type: "text" };
import text54 from "../../../functions/__shoal_ssh_config_files.fish" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["__fish_any_arg_in", text0],
  ["__fish_append", text1],
  ["__fish_cache_sourced_completions", text2],
  ["__fish_complete_blockdevice", text3],
  ["__fish_complete_cd", text4],
  ["__fish_complete_command", text5],
  ["__fish_complete_directories", text6],
  ["__fish_complete_group_ids", text7],
  ["__fish_complete_groups", text8],
  ["__fish_complete_job_pids", text9],
  ["__fish_complete_list", text10],
  ["__fish_complete_path", text11],
  ["__fish_complete_pids", text12],
  ["__fish_complete_proc", text13],
  ["__fish_complete_subcommand", text14],
  ["__fish_complete_suffix", text15],
  ["__fish_complete_user_at_hosts", text16],
  ["__fish_complete_user_ids", text17],
  ["__fish_complete_users", text18],
  ["__fish_contains_opt", text19],
  ["__fish_describe_command", text20],
  ["__fish_first_token", text21],
  ["__fish_is_first_arg", text22],
  ["__fish_is_first_token", text23],
  ["__fish_is_git_repository", text24],
  ["__fish_is_nth_token", text25],
  ["__fish_is_switch", text26],
  ["__fish_is_token_n", text27],
  ["__fish_make_completion_signals", text28],
  ["__fish_no_arguments", text29],
  ["__fish_not_contain_opt", text30],
  ["__fish_nth_token", text31],
  ["__fish_number_of_cmd_args_wo_opts", text32],
  ["__fish_prev_arg_in", text33],
  ["__fish_print_addresses", text34],
  ["__fish_print_cmd_args", text35],
  ["__fish_print_cmd_args_without_options", text36],
  ["__fish_print_encodings", text37],
  ["__fish_print_filesystems", text38],
  ["__fish_print_groups", text39],
  ["__fish_print_hostnames", text40],
  ["__fish_print_interfaces", text41],
  ["__fish_print_modules", text42],
  ["__fish_print_mounted", text43],
  ["__fish_print_packages", text44],
  ["__fish_print_service_names", text45],
  ["__fish_print_users", text46],
  ["__fish_seen_argument", text47],
  ["__fish_seen_subcommand_from", text48],
  ["__fish_should_complete_switches", text49],
  ["__fish_use_subcommand", text50],
  ["__shoal_accounts", text51],
  ["__shoal_complete_files", text52],
  ["__shoal_find_option", text53],
  ["__shoal_ssh_config_files", text54],
]);
