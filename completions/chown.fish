__shoal_complete chown '
    -R --recursive       Go into directories
    -h --no-dereference  Change a link, not its target
    -L                   Follow every link to a directory
    -P                   Follow no links
    --from=USER          Change only files with this owner
    --reference=FILE     Use the owner of this file
    -c --changes         Name the files that change
    -v --verbose         Name every file
    -f --silent --quiet  Hide most errors
'
complete chown --no-files --condition="__shoal_is_at ''; and not __fish_seen_argument -l reference" --arguments='(__shoal_chown_owners)'

function __shoal_chown_owners
    if set -l user (commandline --current-token | string match --regex '^[\w.-]*:')
        __fish_complete_groups | string replace --regex '^' $user
    else
        # With nothing after the colon, the group becomes that of the user.
        __fish_complete_users | string replace --regex '^[^\t]*' '$0:'
    end
end
