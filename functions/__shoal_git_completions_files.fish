function __shoal_git_completions_files --description 'Define completions for the git subcommands that work on files'
    __shoal_complete git add '
        -A --all                   Stage every change, new files included
        -u --update                Stage changes to tracked files only
        -p --patch                 Choose hunk by hunk
        -i --interactive           Choose from a menu
        -e --edit                  Edit the patch before staging it
        -N --intent-to-add         Track the file but stage nothing yet
        -f --force                 Add ignored files too
        -n --dry-run               Only say what would be added
        -v --verbose               Name each file
        --renormalize              Apply line-ending rules afresh
        --chmod=+x,-x              Set the executable bit in the index
        --ignore-errors            Carry on past unreadable files
        --pathspec-from-file=FILE  Read the paths from a file
        :(__shoal_git_changes modified deleted unmerged untracked)
    '
    complete git --force-files --condition='__shoal_is_at "add( .*)?"; and __fish_seen_argument -s f -l force'

    __shoal_complete git commit '
        -m --message=                        Use this message
        -F --file=FILE                       Take the message from a file
        -a --all                             Stage changes to tracked files first
        -p --patch                           Choose hunk by hunk
        --amend                              Replace the last commit
        -e --edit                            Edit the message
        --no-edit                            Keep the message as it is
        -C --reuse-message=ORDERED(__shoal_git_refs heads commits)  Take message and author from a commit
        -c --reedit-message=ORDERED(__shoal_git_refs heads commits)  The same, then edit the message
        --fixup=ORDERED(__shoal_git log -50 --no-show-signature --format=%h%x09%s)  Mark as a fix for a commit
        --squash=ORDERED(__shoal_git log -50 --no-show-signature --format=%h%x09%s)  Mark for squashing into a commit
        --author=(__shoal_git_list authors)  Name another author
        --date=                              Set the author date
        --reset-author                       Become the author
        -s --signoff                         Add a Signed-off-by line
        --trailer=                           Add a trailer line
        -S --gpg-sign                        Sign the commit
        --no-gpg-sign                        Do not sign the commit
        -n --no-verify                       Skip the hooks
        --allow-empty                        Commit even with no change
        --allow-empty-message                Commit even with no message
        --cleanup=strip,whitespace,verbatim,scissors,default  Choose how the message is tidied
        -t --template=FILE                   Start the message from a file
        -i --include                         Commit these paths and what is staged
        -o --only                            Commit these paths alone
        -v --verbose                         Show the diff in the editor
        -q --quiet                           Print no summary
        --dry-run                            Only say what would be committed
        :(__shoal_git_changes staged modified deleted)
    '

    __shoal_complete git status '
        -s --short                            One line for each file
        -b --branch                           Show the branch in the short form too
        --porcelain[=v1,v2]                   Use the stable form for scripts
        --long                                Use the long form
        --show-stash                          Count the stashes
        -u --untracked-files[=no,normal,all]  Choose how untracked files show
        --ignored[=traditional,matching,no]   Show ignored files
        --ignore-submodules[=none,untracked,dirty,all]  Overlook changes in submodules
        --no-renames                          Do not look for renames
        -v --verbose                          Show the staged diff
        -z                                    End entries with NUL
    '

    __shoal_complete git restore '
        -s --source=ORDERED(__shoal_git_refs heads remotes tags commits)  Take the content from this commit
        -S --staged                    Restore the index
        -W --worktree                  Restore the working tree
        -p --patch                     Choose hunk by hunk
        --ours                         Take our side of a conflict
        --theirs                       Take their side of a conflict
        -m --merge                     Bring the conflict back
        --conflict=merge,diff3,zdiff3  Choose the style of conflict markers
        --ignore-unmerged              Skip files in conflict
        --recurse-submodules           Restore submodules too
        -q --quiet                     Print nothing
        :(__shoal_git_files_to_restore)
    '

    __shoal_complete git reset '
        --soft              Move the branch only
        --mixed             Move the branch and reset the index
        --hard              Move the branch and discard all changes
        --merge             Like --hard, but keep unstaged changes
        --keep              Like --hard, but stop rather than lose changes
        -p --patch          Choose hunk by hunk
        -N --intent-to-add  Keep new files tracked
        -q --quiet          Print only errors
        ^ORDERED(contains -- -- $__shoal_words; or __shoal_git_refs heads remotes tags special history)
        :(contains -- --hard $__shoal_words; or __shoal_git_changes staged)
    '

    __shoal_complete git rm '
        --cached          Stop tracking but keep the file
        -r                Go into folders
        -f --force        Delete even with changes
        -n --dry-run      Only say what would go
        --ignore-unmatch  Succeed even when nothing matches
        -q --quiet        Do not name the files
        :(__shoal_git_tracked)
    '

    __shoal_complete git mv '
        -f --force    Overwrite the target
        -k            Skip moves that would fail
        -n --dry-run  Only say what would move
        -v --verbose  Name each file
        ^(__shoal_git_tracked)
    '

    __shoal_complete git clean '
        -f --force        Really delete
        -n --dry-run      Only say what would go
        -i --interactive  Ask first
        -d                Delete folders too
        -x                Delete ignored files too
        -X                Delete only ignored files
        -e --exclude=     Spare what matches this
        -q --quiet        Do not name the files
        :(__shoal_git_changes untracked)
    '

    __shoal_complete git stash '
        push    Set the changes aside
        pop     Apply a stash and drop it
        apply   Apply a stash and keep it
        list    List the stashes
        show    Show what a stash changes
        drop    Delete a stash
        clear   Delete all stashes
        branch  Start a branch from a stash
    '
    __shoal_complete git 'stash( push.*)?$' '
        -m --message=           Describe the stash
        -p --patch              Choose hunk by hunk
        -S --staged             Stash only what is staged
        -k --keep-index         Leave what is staged in place
        -u --include-untracked  Stash untracked files too
        -a --all                Stash ignored files too
        -q --quiet              Print nothing
    '
    __shoal_complete git 'stash push' ':(__shoal_git_changes staged modified deleted untracked)'
    __shoal_complete git 'stash (pop|apply|show|drop|branch \S+)' ':ORDERED(__shoal_git_list stashes)'
    __shoal_complete git 'stash (pop|apply)' '--index  Restore what was staged as well'
    __shoal_complete git 'stash show' '
        -p --patch              Show the whole diff
        -u --include-untracked  Show untracked files too
    '

    __shoal_complete git grep '
        -e=                       Search for this pattern
        -f=FILE                   Read patterns from a file
        -i --ignore-case          Treat capitals as small letters
        -w --word-regexp          Match whole words
        -v --invert-match         Show lines that do not match
        -E --extended-regexp      Use extended patterns
        -F --fixed-strings        Take patterns literally
        -P --perl-regexp          Use Perl patterns
        -n --line-number          Show line numbers
        -l --files-with-matches   Show only file names
        -L --files-without-match  Show files with no match
        -o --only-matching        Show only what matched
        -c --count                Count the matches
        -A --after-context=       Show lines after a match
        -B --before-context=      Show lines before a match
        -C --context=             Show lines around a match
        -p --show-function        Name the enclosing function
        -W --function-context     Show the enclosing function
        --cached                  Search the index
        --untracked               Search untracked files too
        --recurse-submodules      Search submodules too
        --heading                 Put the file name above its matches
    '

    __shoal_complete git ls-files '
        -c --cached         List tracked files
        -m --modified       List changed files
        -d --deleted        List deleted files
        -o --others         List untracked files
        -i --ignored        List ignored files
        -u --unmerged       List files in conflict
        -s --stage          Show mode, hash and stage
        --exclude-standard  Apply the usual ignore files
        --full-name         Start paths at the top
        --error-unmatch     Fail on a path that is not tracked
        -z                  End entries with NUL
    '

    __shoal_complete git apply '
        --check                                       Only see whether it applies
        --stat                                        Only show what it changes
        --index                                       Apply to the index as well
        --cached                                      Apply to the index alone
        -3 --3way                                     Merge when it does not apply
        -R --reverse                                  Undo the patch
        --reject                                      Leave failed hunks in .rej files
        -p=                                           Strip this many leading folders
        --directory=DIR                               Apply beneath this folder
        --whitespace=nowarn,warn,fix,error,error-all  Choose what to do about bad white space
        -v --verbose                                  Report progress
    '

    __shoal_complete git am '
        --continue                       Go on after a conflict
        --skip                           Leave out this patch
        --abort                          Go back to before the start
        --show-current-patch[=diff,raw]  Show the patch that failed
        -3 --3way                        Merge when a patch does not apply
        -s --signoff                     Add a Signed-off-by line
        -i --interactive                 Ask about each patch
        -k --keep                        Keep the subject whole
    '

    __shoal_complete git mergetool '
        -t --tool=meld,vimdiff,nvimdiff,kdiff3,opendiff,emerge  Use this program
        --tool-help     List the programs
        -y --no-prompt  Do not ask before each file
        :(__shoal_git_changes unmerged)
    '
end

function __shoal_git_files_to_restore
    if string match --quiet --regex -- '^(-s|--source)' $__shoal_words
        __shoal_git_tracked
    else if string match --quiet --regex -- '^(-W?SW?|--staged)$' $__shoal_words
        __shoal_git_changes staged
    else
        __shoal_git_changes modified deleted unmerged
    end
end
