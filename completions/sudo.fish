__shoal_complete sudo '' '
    -u --user=USER         Run as this user
    -g --group=GROUP       Run with this group
    -i --login             Run a login shell
    -s --shell             Run a shell
    -e --edit              Edit files
    -E --preserve-env      Keep the environment
    -H --set-home          Use the home of the target user
    -D --chdir=DIR         Run in this directory
    -b --background        Run in the background
    -n --non-interactive   Fail rather than ask
    -S --stdin             Read the password from standard input
    -A --askpass           Ask through a helper program
    -p --prompt=           Ask with these words
    -l --list              Show what you may run
    -v --validate          Renew the cached permission
    -k --reset-timestamp   Ask for the password next time
    -K --remove-timestamp  Forget the cached permission
    -V --version           Show the version
'
complete sudo --no-files --condition='not __shoal_sudo_edits' --arguments='(__shoal_sudo_command)'

function __shoal_sudo_edits
    __shoal_is_at '.*'
    set -l last $__shoal_operand_places[1] (count $__shoal_words)
    string match --quiet --regex -- '^(-e|--edit)$' $__shoal_words[..$last[1]]
end

function __shoal_sudo_command
    # The administrator has programs that are not on everyone's path.
    set -lx PATH $PATH (path filter --type=dir /usr/local/sbin /usr/sbin /sbin)
    __shoal_complete_inner_command
end
