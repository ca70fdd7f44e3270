function __shoal_git_completions_remotes --description 'Define completions for the git subcommands that reach other repositories'
    __shoal_complete git 'fetch|pull|push' '
        --dry-run       Only say what would happen
        -f --force      Allow updates that lose commits
        --set-upstream  Make the branch follow the remote one
        -4 --ipv4       Use only IPv4
        -6 --ipv6       Use only IPv6
        ^(__shoal_git_list remotes)
    '
    __shoal_complete git 'fetch|push|clone' '
        -q --quiet    Print less
        -v --verbose  Print more
        --progress    Show progress even off a terminal
    '
    __shoal_complete git 'fetch|pull|clone' '
        --depth=              Keep to this many commits
        --shallow-since=      Keep to commits after a date
        --no-tags             Fetch no tags
        --recurse-submodules  Do the same in submodules
        -j --jobs=            Fetch this many at once
    '
    __shoal_complete git 'fetch|pull' '
        --all        Fetch from every remote
        -p --prune   Forget branches that the remote has deleted
        -t --tags    Fetch every tag
        --deepen=    Fetch this many older commits
        --unshallow  Fetch the whole history
    '
    __shoal_complete git fetch '
        -P --prune-tags  Forget tags that the remote has deleted
        -m --multiple    Take several remotes
        --refetch        Fetch everything afresh
    '
    __shoal_complete git pull '
        -r --rebase[=true,false,merges,interactive]  Rebase instead of merging
        --no-rebase                                  Merge
    '
    __shoal_complete git '(fetch|pull) \S+' ':(__shoal_git_list remote-branches)'

    __shoal_complete git push '
        -u                                            Make the branch follow the remote one
        -n                                            Only say what would happen
        --force-with-lease                            Force, unless the remote has moved
        --force-if-includes                           Force only over commits that you have seen
        -d --delete                                   Delete these on the remote
        --all                                         Push every branch
        --tags                                        Push every tag
        --follow-tags                                 Push the tags of the pushed commits
        --mirror                                      Make the remote the same in every reference
        --prune                                       Delete remote branches that are gone here
        --atomic                                      Update all or none
        --no-verify                                   Skip the hook
        -o --push-option=                             Pass this to the server
        --signed[=true,false,if-asked]                Sign the push
        --recurse-submodules=check,on-demand,only,no  Choose what happens to submodules
    '
    __shoal_complete git 'push \S+' ':ORDERED(__shoal_git_things_to_push)'

    __shoal_complete git clone '
        -b --branch=                             Check out this branch
        -o --origin=                             Give the remote this name
        --single-branch                          Fetch only one branch
        --bare                                   Make no working tree
        --mirror                                 Make a bare copy of every reference
        -n --no-checkout                         Check out nothing
        --sparse                                 Check out only the top folder
        --filter=blob:none,tree:0                Fetch some objects only when needed
        --shallow-submodules                     Fetch one commit of each submodule
        --reference=DIR                          Borrow objects from this repository
        --separate-git-dir=DIR                   Keep the repository elsewhere
        --template=DIR                           Copy hooks and such from here
        -c --config=(__shoal_git_list settings)  Set this in the new repository
    '

    __shoal_complete git remote '
        -v --verbose  Show the addresses
        add           Add a remote
        rename        Rename a remote
        remove        Forget a remote
        show          Describe a remote
        get-url       Print the address
        set-url       Change the address
        set-head      Choose the default branch
        set-branches  Choose the branches to fetch
        prune         Forget branches that it has deleted
        update        Fetch from remotes
    '
    __shoal_complete git 'remote (rename|remove|rm|show|get-url|set-url|set-head|set-branches|prune|update)' '^(__shoal_git_list remotes)'
    __shoal_complete git 'remote add' '
        -f --fetch             Fetch at once
        -t --track=            Fetch only this branch
        --no-tags              Fetch no tags
        --mirror[=fetch,push]  Mirror every reference
    '
    __shoal_complete git 'remote set-url' '
        --push    Change the address for pushing
        --add     Add an address
        --delete  Remove matching addresses
    '

    __shoal_complete git submodule '
        add            Add a submodule
        status         Show the commit of each
        init           Register submodules
        deinit         Unregister submodules
        update         Check out the recorded commits
        set-branch     Choose the branch to follow
        set-url        Change the address
        summary        Show the commits that differ
        foreach        Run a command in each
        sync           Copy addresses from .gitmodules
        absorbgitdirs  Move their repositories into this one
    '
    __shoal_complete git 'submodule (status|init|deinit|update|set-branch|set-url|sync)' ':(__shoal_git_list submodules)'
    __shoal_complete git 'submodule (status|update|foreach|sync)' '--recursive  Go into nested submodules'
    __shoal_complete git 'submodule update' '
        --init      Register them first
        --remote    Take the latest commit of the remote
        --merge     Merge instead of checking out
        --rebase    Rebase instead of checking out
        -f --force  Throw local changes away
        --depth=    Keep to this many commits
    '
    __shoal_complete git 'submodule foreach' ':(__shoal_complete_inner_command 3)'
end

function __shoal_git_things_to_push
    if contains -- -d $__shoal_words; or contains -- --delete $__shoal_words
        __shoal_git_list remote-branches
        __shoal_git_refs tags
    else if set -l source (commandline --current-token | string match --regex '^\+?[\w./-]*:')
        __shoal_git_list remote-branches | string replace --regex '^' $source
        __shoal_git_refs heads tags
    else
        __shoal_git_refs heads tags special
    end
end
