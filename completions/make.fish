__shoal_complete make '
    -f --file --makefile=FILE                    Read this makefile
    -C --directory=DIR                           Work in this directory
    -I --include-dir=DIR                         Look here for included makefiles
    -j --jobs[=]                                 Run this many recipes at once
    -l --load-average[=]                         Start none above this load
    -k --keep-going                              Carry on with other targets after an error
    -i --ignore-errors                           Overlook failed recipes
    -B --always-make                             Remake everything
    -n --dry-run                                 Only print the recipes
    -q --question                                Only test whether it is up to date
    -t --touch                                   Mark targets as made
    -W --what-if=FILE                            Pretend that this file has changed
    -o --old-file=FILE                           Pretend that this file has not
    -e --environment-overrides                   Let the environment outrank the makefile
    -r --no-builtin-rules                        Use no built-in rules
    -s --silent --quiet                          Do not print the recipes
    -O --output-sync[=none,line,target,recurse]  Keep parallel output apart
    -w --print-directory                         Name each directory
    --no-print-directory                         Name no directories
    -p --print-data-base                         Print all rules and variables
    --trace                                      Say why each recipe runs
    --debug[=all,basic,verbose,implicit,jobs,makefile]  Explain the decisions
    --warn-undefined-variables                   Report variables that are not set
'
complete make --no-files --condition='not string match --quiet --regex "[=/]" -- "$(commandline --current-token)"'
complete make --arguments='(__shoal_make_targets)' --description=Target

function __shoal_make_targets
    set -l folder "$(string join / -- . (__shoal_option_value -C --directory) | string replace --regex '^.*//' /)"
    __fish_print_make_targets $folder (__shoal_option_value -f --file --makefile)
end
