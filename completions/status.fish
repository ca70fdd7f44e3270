complete -c status -f
__shoal_complete_words status __fish_is_first_token \
    basename 'Print the name of the running script, without its folder' \
    build-info 'Print how this shell was built' \
    current-command 'Print the name of the running command' \
    current-commandline 'Print the running command line' \
    dirname 'Print the folder of the running script' \
    features 'List the feature flags' \
    filename 'Print the path of the running script' \
    fish-path 'Print the path of this shell' \
    function 'Print the name of the running function' \
    get-file 'Print an embedded file' \
    is-block 'Test for being inside a block' \
    is-breakpoint 'Test for being at a breakpoint' \
    is-command-substitution 'Test for being inside a command substitution' \
    is-full-job-control 'Test whether every job is under job control' \
    is-interactive 'Test whether the shell is interactive' \
    is-interactive-job-control 'Test whether only interactive jobs are under job control' \
    is-interactive-read 'Test whether read is waiting for the user' \
    is-login 'Test whether this is a login shell' \
    is-no-job-control 'Test whether job control is off' \
    job-control 'Choose which jobs are under job control' \
    language 'Show or choose the language of messages' \
    line-number 'Print the number of the running line' \
    list-files 'List the embedded files' \
    stack-trace 'Print the calls that led here' \
    terminal 'Print the name of the terminal' \
    terminal-os 'Print the system that the terminal runs on' \
    test-feature 'Test whether a feature flag is on' \
    test-terminal-feature 'Test whether the terminal has a feature'
complete -c status -n '__fish_prev_arg_in job-control' -a 'full interactive none'
complete -c status -s j -l job-control -x -a 'full interactive none'
complete -c status -n '__fish_prev_arg_in test-feature' -a '(status features | string replace -r "\s+\S+\s+\S+\s+" \t)'
complete -c status -n '__fish_prev_arg_in test-terminal-feature' -a scroll-content-up
complete -c status -n '__fish_seen_subcommand_from get-file list-files' -a '(status list-files)' -d (N_ file)
complete -c status -n '__fish_prev_arg_in language' -a 'list-available set unset'
complete -c status -n '__fish_seen_subcommand_from language' -n '__fish_seen_subcommand_from set' -a '(status language list-available)'
