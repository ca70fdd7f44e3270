function __shoal_git_completions_history --description 'Define completions for the git subcommands that show history'
    __shoal_complete git 'diff|difftool|log|show|range-diff|format-patch' '
        -p --patch                                Show the changes
        -s --no-patch                             Do not show the changes
        -U --unified[=]                           Show this many lines of context
        --stat                                    Show how much each file changed
        --shortstat                               Show only the totals
        --numstat                                 Show the counts for a script
        --summary                                 Show new, deleted and renamed files
        --name-only                               Show only file names
        --name-status                             Show file names and kinds of change
        --color[=always,auto,never]               Colour the output
        --no-color                                Do not colour the output
        --color-words                             Mark changed words by colour
        --color-moved[=no,default,plain,blocks,zebra,dimmed-zebra]  Mark moved lines
        --word-diff[=color,plain,porcelain,none]  Compare word by word
        --diff-algorithm=myers,minimal,patience,histogram  Choose how lines are paired
        --diff-filter=A,C,D,M,R,T,U               Show only these kinds of change
        -w --ignore-all-space                     Overlook all white space
        -b --ignore-space-change                  Overlook amounts of white space
        --ignore-blank-lines                      Overlook empty lines
        -W --function-context                     Show whole functions
        -M --find-renames                         Look for renames
        -C --find-copies                          Look for copies
        --no-renames                              Do not look for renames
        -S=                                       Find changes in how often this text occurs
        -G=                                       Find changed lines that match this
        -R                                        Swap the two sides
        --relative                                Keep to the current folder
        --binary                                  Write binary changes so that they apply
        --check                                   Warn of bad white space and conflict markers
        --no-ext-diff                             Use no outside diff program
        --no-prefix                               Leave out a/ and b/
        --submodule[=short,log,diff]              Choose how submodules show
        --output=FILE                             Write to a file
    '
    __shoal_complete git 'diff|difftool' '
        --cached --staged  Compare the index with a commit
        --merge-base       Compare with the common ancestor
        --no-index         Compare any two files
        --exit-code        Exit with 1 when they differ
        --quiet            Only set the exit status
        :ORDERED(__shoal_git_things_to_diff)
    '
    __shoal_complete git difftool '
        -t --tool=meld,vimdiff,nvimdiff,kdiff3,opendiff  Use this program
        -d --dir-diff   Compare whole folders at once
        -y --no-prompt  Do not ask before each file
    '

    __shoal_complete git 'log|show|reflog' '
        --oneline                              One line for each commit
        --pretty[=(__shoal_git_list formats)]  Choose the layout
        --format=(__shoal_git_list formats)    Choose the layout
        --abbrev-commit                        Shorten the hashes
        --date=relative,local,iso,iso-strict,rfc,short,raw,human,unix  Choose how dates are written
        --decorate[=short,full,auto,no]        Show the names that point at a commit
        --show-signature                       Check the signatures
    '
    __shoal_complete git 'log|shortlog' '
        -n --max-count=                         Show at most this many commits
        --skip=                                 Leave out this many first
        --since --after=                        Show commits after a date
        --until --before=                       Show commits before a date
        --author=(__shoal_git_list authors)     Show commits by this author
        --committer=(__shoal_git_list authors)  Show commits by this committer
        --grep=                                 Show commits whose message matches
        --invert-grep                           Show those whose message does not
        -i --regexp-ignore-case                 Match without regard to case
        --all                                   Start from every reference
        --branches                              Start from every branch
        --tags                                  Start from every tag
        --remotes                               Start from every remote branch
        --merges                                Show only merges
        --no-merges                             Show no merges
        --first-parent                          Do not follow merged branches
        --ancestry-path                         Keep to the path between the two ends
    '
    __shoal_complete git log '
        --graph                   Draw the branches
        --reverse                 Show the oldest first
        --topo-order              Keep each line of history together
        --date-order              Order by commit date
        --follow                  Follow a file across renames
        -L=                       Trace a range of lines
        --left-right              Mark the side that each commit is on
        --cherry-pick             Leave out commits that both sides have
        -g --walk-reflogs         Walk the reflog
        --simplify-by-decoration  Show only commits with a name
    '
    __shoal_complete git shortlog '
        -s --summary  Show only the counts
        --numbered    Order by count
        -e --email    Show addresses
    '
    __shoal_complete git 'log|shortlog|show|blame|archive' ':ORDERED(__shoal_git_revisions_and_files)'
    __shoal_complete git 'range-diff|format-patch|describe|rev-parse|bisect \w+|notes \w+|reflog \w+' ':ORDERED(__shoal_git_refs heads remotes tags commits)'

    __shoal_complete git blame '
        -L=                                      Keep to this range of lines
        -w                                       Overlook white space
        -M                                       Follow lines moved within the file
        -C                                       Follow lines moved from other files
        -e --show-email                          Show addresses for names
        -s                                       Leave out author and date
        -l                                       Show whole hashes
        -p --porcelain                           Use the stable form for scripts
        --ignore-rev=ORDERED(__shoal_git_refs commits)  Look past this commit
        --ignore-revs-file=FILE                  Look past the commits listed here
        --color-by-age                           Colour lines by their age
    '

    __shoal_complete git reflog '
        show    Show a reflog
        expire  Drop old entries
        delete  Drop one entry
        exists  Test for a reflog
        ^ORDERED(__shoal_git_refs heads)
    '

    __shoal_complete git describe '
        --tags          Use lightweight tags too
        --all           Use any reference
        --contains      Use a later tag
        --always        Fall back on the hash
        --long          Always show distance and hash
        --exact-match   Accept only a tag on the commit itself
        --dirty         Mark uncommitted changes
        --abbrev[=]     Use this many digits
        --match=        Use only tags that match
        --first-parent  Do not follow merged branches
    '

    __shoal_complete git format-patch '
        -o --output-directory=DIR  Write the files here
        --stdout                   Write to standard output
        -n --numbered              Number the subjects
        --cover-letter             Write an introduction too
        -v --reroll-count=         Mark as this version of the series
        --subject-prefix=          Use this in place of PATCH
        --rfc                      Mark as a request for comments
        --signoff                  Add a Signed-off-by line
        --base=ORDERED(__shoal_git_refs heads remotes commits)  Record the commit that it applies to
        --to=                      Add a recipient
        --cc=                      Add a recipient of a copy
    '

    __shoal_complete git rev-parse '
        --abbrev-ref           Print the short name
        --symbolic-full-name   Print the full name
        --short                Shorten the hash
        --verify               Insist on exactly one object
        --show-toplevel        Print the top of the working tree
        --show-prefix          Print the way here from the top
        --git-dir              Print the repository folder
        --git-common-dir       Print the folder that working trees share
        --is-inside-work-tree  Say whether this is in a working tree
        --is-bare-repository   Say whether the repository is bare
    '

    __shoal_complete git archive '
        --format=tar,tar.gz,tgz,zip          Choose the kind of archive
        -o --output=FILE                     Write to a file
        --prefix=                            Put this before each path
        --remote=(__shoal_git_list remotes)  Ask a remote for it
        -l --list                            List the formats
    '

    __shoal_complete git bisect '
        start      Begin a search
        good       Mark a commit as working
        bad        Mark a commit as broken
        old        Mark a commit as before the change
        new        Mark a commit as after the change
        skip       Mark a commit as untestable
        run        Let a command judge each commit
        log        Show the marks so far
        replay     Repeat the marks in a file
        visualize  Show the remaining suspects
        terms      Show the words in use
        reset      End the search
    '
    __shoal_complete git 'bisect (run|replay)' :FILE

    __shoal_complete git notes '
        list    List the notes
        add     Add a note
        append  Add to a note
        edit    Edit a note
        show    Show a note
        copy    Copy a note to another commit
        merge   Merge another set of notes
        remove  Delete a note
        prune   Delete notes on lost commits
    '
end

function __shoal_git_revisions_and_files
    not contains -- -- $__shoal_words; and not string match --quiet '*:*' -- "$(commandline --current-token)"
    and __shoal_git_refs heads remotes tags commits
    __shoal_git_tracked
end

function __shoal_git_things_to_diff
    if contains -- --no-index $__shoal_words
        __fish_complete_path "$(commandline --current-token)"
    else if set -q __shoal_operands[2]; and not path is -- $__shoal_operands[2]
        __shoal_git_revisions_and_files
    else
        contains -- -- $__shoal_words
        or begin
            __shoal_git_refs heads remotes tags commits
            __shoal_git_list stashes
        end
        if contains -- --cached $__shoal_words; or contains -- --staged $__shoal_words
            __shoal_git_changes staged
        else
            __shoal_git_changes modified deleted unmerged
        end
    end
end
