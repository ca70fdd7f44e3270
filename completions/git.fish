# The subcommands that have a table of their own.
set -g __shoal_git_tabled add am apply archive bisect blame branch bundle checkout cherry-pick clean clone commit config describe \
    diff difftool fetch format-patch gc grep help init log ls-files maintenance merge mergetool mv notes pull push \
    range-diff rebase reflog remote reset restore rev-parse revert rm shortlog show sparse-checkout stash status \
    submodule switch tag worktree

__shoal_complete git '' '
    ^(__shoal_git_list commands; __shoal_git_list aliases)
    -C=DIR                          Run as if started in this directory
    -c=(__shoal_git_list settings)  Set a configuration value for this run
    --git-dir=DIR                   Use this repository
    --work-tree=DIR                 Use this working tree
    --namespace=                    Use this namespace of references
    --exec-path[=DIR]               Show or set where the subcommands are
    --bare                          Treat the repository as bare
    -p --paginate                   Page the output
    -P --no-pager                   Do not page the output
    --no-replace-objects            Ignore replacement references
    --no-optional-locks             Skip work that needs a lock
    --literal-pathspecs             Take no wildcards in paths
    -v --version                    Show the version
    -h --help                       Show help
    add                             Stage changes for the next commit
    am                              Apply patches from a mailbox
    apply                           Apply a patch to files
    archive                         Pack a tree into an archive
    bisect                          Search the history for the commit that broke something
    blame                           Show who last changed each line
    branch                          List, make or delete branches
    bundle                          Move history about as one file
    checkout                        Switch branches or restore files
    cherry-pick                     Repeat the changes of other commits here
    clean                           Delete untracked files
    clone                           Copy a repository
    commit                          Record the staged changes
    config                          Read or change settings
    describe                        Name a commit after a nearby tag
    diff                            Show differences
    difftool                        Show differences in another program
    fetch                           Download history from a remote
    format-patch                    Write commits as mail messages
    gc                              Tidy and compress the repository
    grep                            Search the tracked files
    help                            Show the manual of a subcommand
    init                            Start a repository
    log                             Show the history
    ls-files                        List the files that git knows
    maintenance                     Keep the repository quick
    merge                           Join another line of history to this one
    mergetool                       Resolve conflicts in another program
    mv                              Move or rename a tracked file
    notes                           Attach notes to commits
    pull                            Fetch, then merge or rebase
    push                            Upload history to a remote
    range-diff                      Compare two versions of a branch
    rebase                          Replay commits on another base
    reflog                          Show where references have pointed
    remote                          Manage the known remotes
    reset                           Move the branch or unstage changes
    restore                         Put files back as they were
    rev-parse                       Resolve names to hashes and paths
    revert                          Undo commits with new ones
    rm                              Delete tracked files
    shortlog                        Sum up the history by author
    show                            Show a commit or other object
    sparse-checkout                 Check out only part of the tree
    stash                           Set changes aside
    status                          Show what has changed
    submodule                       Manage nested repositories
    switch                          Change to another branch
    tag                             List, make or delete tags
    worktree                        Manage further working trees
'

__shoal_git_completions_files
__shoal_git_completions_history
__shoal_git_completions_branches
__shoal_git_completions_remotes

__shoal_complete git config '
    --global          Use your own settings
    --system          Use the settings of the machine
    --local           Use the settings of the repository
    --worktree        Use the settings of this working tree
    -f --file=FILE    Use this file
    --get             Print a value
    --get-all         Print every value of a key
    --get-regexp      Print the keys that match a pattern
    --add             Add a value beside the others
    --replace-all     Replace every value of a key
    --unset           Remove a value
    --unset-all       Remove every value of a key
    --rename-section  Rename a section
    --remove-section  Remove a section
    -l --list         List all settings
    -e --edit         Open the file in an editor
    --type=bool,int,bool-or-int,path,expiry-date,color  Check and convert the value
    --show-origin     Show the file that each value is from
    --show-scope      Show the scope of each value
    --name-only       Leave out the values
    --default=        Print this when there is no value
    ^(__shoal_git_list settings)
'

__shoal_complete git help '
    -a --all     List all subcommands
    -g --guides  List the guides
    -c --config  List the settings
    -m --man     Show a manual page
    -w --web     Show a web page
    :(__shoal_git_list commands)
'

__shoal_complete git init '
    --bare                       Make no working tree
    -b --initial-branch=         Name the first branch
    --template=DIR               Copy hooks and such from here
    --separate-git-dir=DIR       Keep the repository elsewhere
    --shared[=umask,group,all]   Let other users write to it
    --object-format=sha1,sha256  Choose the hash
    -q --quiet                   Print only errors
    :DIR
'

__shoal_complete git gc '
    --aggressive         Spend longer to save more space
    --auto               Do nothing unless it is needed
    --prune[=now,never]  Drop loose objects older than this
    --force              Run even beside another gc
    -q --quiet           Show no progress
    :
'

__shoal_complete git maintenance '
    run         Run the tasks now
    start       Schedule the tasks
    stop        Remove the schedule
    register    Add this repository to the schedule
    unregister  Take this repository off the schedule
'

__shoal_complete git sparse-checkout '
    list     Show what is checked out
    set      Choose what is checked out
    add      Check out more
    reapply  Apply the choice again
    disable  Check out everything
'
__shoal_complete git 'sparse-checkout (set|add)' '
    --skip-checks  Allow names that look mistaken
    --stdin        Read the names from standard input
    :(__shoal_git_tracked)
'

__shoal_complete git bundle '
    create      Write a bundle
    verify      Check that a bundle applies here
    list-heads  List the references in a bundle
    unbundle    Store the objects of a bundle
'

__shoal_complete git worktree '
    add     Make a working tree
    list    List the working trees
    lock    Protect a working tree from pruning
    unlock  Lift that protection
    move    Move a working tree
    prune   Forget working trees that are gone
    remove  Delete a working tree
    repair  Mend the links after a move
'
__shoal_complete git 'worktree add' '
    -b=            Make this branch for it
    -B=            Make or reset this branch for it
    -d --detach    Check out no branch
    -f --force     Allow a branch that is checked out elsewhere
    --no-checkout  Leave it empty
    --lock         Lock it at once
    ^DIR
'
__shoal_complete git 'worktree add .+' ':ORDERED(__shoal_git_refs heads guesses remotes tags)'
__shoal_complete git 'worktree (lock|unlock|move|remove)' '^(__shoal_git_list worktrees)'

__shoal_complete git "(?!(?:$(string join '|' $__shoal_git_tabled))(?: |\$)).+" ':(__shoal_git_complete_other)'
