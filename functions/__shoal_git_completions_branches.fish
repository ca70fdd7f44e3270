function __shoal_git_completions_branches --description 'Define completions for the git subcommands that move branches'
    __shoal_complete git 'checkout|switch' '
        -d --detach                    Leave no branch checked out
        -t --track                     Follow the branch that it starts from
        --no-track                     Follow no branch
        --orphan=                      Start a branch with no history
        -f --force                     Throw local changes away
        -m --merge                     Carry local changes over
        --conflict=merge,diff3,zdiff3  Choose the style of conflict markers
        --no-guess                     Do not look for a remote branch of that name
        --recurse-submodules           Update submodules too
        --ignore-other-worktrees       Allow a branch that is checked out elsewhere
        -q --quiet                     Print only errors
    '
    __shoal_complete git checkout '
        -b=ORDERED(__shoal_git_refs guesses)        Make this branch
        -B=ORDERED(__shoal_git_refs heads guesses)  Make or reset this branch
        -p --patch                           Choose hunk by hunk
        --ours                               Take our side of a conflict
        --theirs                             Take their side of a conflict
        ^ORDERED(contains -- -- $__shoal_words; or __shoal_git_refs heads guesses remotes tags commits)
        :(__shoal_git_files_to_check_out)
    '
    __shoal_complete git switch '
        -c --create=ORDERED(__shoal_git_refs guesses)  Make this branch
        -C --force-create=ORDERED(__shoal_git_refs heads guesses)  Make or reset this branch
        --discard-changes                       Throw local changes away
        :ORDERED(__shoal_git_places_to_switch_to)
    '

    __shoal_complete git 'branch|tag' '
        -l --list         List those that match
        -d --delete       Delete
        -f --force        Replace or delete regardless
        --contains=ORDERED(__shoal_git_refs heads remotes tags commits)  List those that hold this commit
        --no-contains=ORDERED(__shoal_git_refs heads remotes tags commits)  List those that lack this commit
        --merged[=ORDERED(__shoal_git_refs heads remotes tags)]  List those merged into this commit
        --no-merged[=ORDERED(__shoal_git_refs heads remotes tags)]  List those not merged into this commit
        --points-at=ORDERED(__shoal_git_refs heads remotes tags commits)  List those at this commit
        --sort=refname,version:refname,committerdate,-committerdate,creatordate,-creatordate  Order by this
        --format=         Choose the layout
        --column          List in columns
        -i --ignore-case  Sort and match without regard to case
    '
    __shoal_complete git branch '
        -a --all            Include remote branches
        -r --remotes        Work on remote branches
        -D                  Delete even if unmerged
        -m --move           Rename
        -M                  Rename, replacing another
        -c --copy           Copy
        -C                  Copy, replacing another
        -u --set-upstream-to=ORDERED(__shoal_git_refs remotes heads)  Follow this branch
        --unset-upstream    Follow no branch
        -t --track          Follow the branch that it starts from
        --no-track          Do not follow it
        --show-current      Print the current branch
        --edit-description  Describe the branch
        -v --verbose        Show the last commit of each
        -q --quiet          Print only errors
        :ORDERED(__shoal_git_branch_operands)
    '
    __shoal_complete git tag '
        -a --annotate     Make a tag with a message
        -m --message=     Use this message
        -F --file=FILE    Take the message from a file
        -e --edit         Edit the message
        -s --sign         Sign the tag
        -u --local-user=  Sign with this key
        -v --verify       Check the signature
        -n                Show the message in the list
        :ORDERED(__shoal_git_refs tags)
    '
    __shoal_complete git 'tag \S+' '^ORDERED(string match -qr -- "^(-d|--delete)" $__shoal_words; or __shoal_git_refs heads remotes commits)'

    __shoal_complete git 'merge|rebase|cherry-pick|revert' '
        --continue  Go on after a conflict
        --abort     Go back to before the start
        --quit      Stop, keeping things as they are
    '
    __shoal_complete git merge ':ORDERED(__shoal_git_refs heads remotes tags commits)'
    __shoal_complete git rebase ':ORDERED(__shoal_git_refs heads remotes tags special history)'
    __shoal_complete git cherry-pick ':ORDERED(__shoal_git_refs heads others remotes tags special)'
    __shoal_complete git revert ':ORDERED(__shoal_git_refs history special heads remotes tags)'
    __shoal_complete git 'rebase|cherry-pick|revert' '--skip  Leave out this commit'
    __shoal_complete git 'merge|rebase|cherry-pick|revert|pull' '
        --strategy=ort,recursive,resolve,octopus,ours,subtree  Choose how to merge
        -X --strategy-option=ours,theirs,patience,ignore-space-change,ignore-all-space,renormalize  Tune the merge
        -S --gpg-sign  Sign the commits
        --signoff      Add a Signed-off-by line
    '
    __shoal_complete git 'merge|pull' '
        --ff                         Fast-forward when possible
        --no-ff                      Always make a merge commit
        --ff-only                    Fail unless it fast-forwards
        --squash                     Stage the result as one change
        --no-commit                  Stop before committing
        --edit                       Edit the message
        --no-edit                    Accept the usual message
        --log                        List the merged commits in the message
        --allow-unrelated-histories  Merge without a common ancestor
        --verify-signatures          Insist on a good signature
    '
    __shoal_complete git 'merge|rebase|pull' '
        --autostash   Set local changes aside meanwhile
        --no-verify   Skip the hooks
        --stat        Show how much each file changed
        -q --quiet    Print less
        -v --verbose  Print more
    '
    __shoal_complete git merge '
        -m --message=   Use this message
        -F --file=FILE  Take the message from a file
    '
    __shoal_complete git rebase '
        -i --interactive                 Edit the list of commits first
        --onto=ORDERED(__shoal_git_refs heads remotes tags commits)  Replay on this commit
        --keep-base                      Stay on the common ancestor
        --root                           Start from the first commit
        --autosquash                     Fold in fixup and squash commits
        --no-autosquash                  Leave them where they are
        --update-refs                    Move branches that point into the range
        -r --rebase-merges               Keep merges
        -x --exec=COMMAND                Run this after each commit
        -f --force-rebase                Replay even commits that could stay
        --fork-point                     Use the reflog to find the base
        --empty=drop,keep,ask            Choose what happens to emptied commits
        --committer-date-is-author-date  Keep the original dates
        --edit-todo                      Edit the remaining list
        --show-current-patch             Show the commit that stopped it
    '
    __shoal_complete git 'cherry-pick|revert' '
        -n --no-commit     Change the files but do not commit
        -e --edit          Edit the message
        -m --mainline=1,2  Compare a merge with this parent
    '
    __shoal_complete git cherry-pick '
        -x             Name the original in the message
        --ff           Fast-forward when possible
        --allow-empty  Keep commits that were empty
    '
    __shoal_complete git revert '--no-edit  Accept the usual message'
end

function __shoal_git_files_to_check_out
    if set -q __shoal_operands[2]; and not path is -- $__shoal_operands[2]
        __shoal_git_tracked
    else
        __shoal_git_changes modified deleted unmerged
    end
end

function __shoal_git_places_to_switch_to
    if string match --quiet --regex -- '^(-[cCdt]|--(create|force-create|detach|track))' $__shoal_words
        __shoal_git_refs heads remotes tags commits
    else
        __shoal_git_refs heads guesses
    end
end

function __shoal_git_branch_operands
    if string match --quiet --regex -- '^(-[a-zA-Z]*r|--remotes)' $__shoal_words
        __shoal_git_refs remotes
    else if not set -q __shoal_operands[2]; or string match --quiet --regex -- '^(-[a-z]*[dDmM]|--delete|--move)' $__shoal_words
        __shoal_git_refs heads
    else
        __shoal_git_refs heads remotes tags commits
    end
end
