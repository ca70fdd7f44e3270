# The kinds come out in the order in which they are named, and the newest of each kind first:
#   heads, remotes, tags
#   guesses   the bare names of remote branches, which make a local branch that follows them
#   special   HEAD, and those of its kin that exist
#   commits   those, and the latest commits of all branches
#   history   the latest commits of this branch
#   others    the latest commits that this branch lacks
function __shoal_git_refs --description 'Print the named kinds of git reference'
    set -l token "$(commandline --current-token 2>/dev/null)"
    # The second half of a range or of a refspec is completed after the first.
    set -l prefix "$(string replace --regex -- '^--[\w-]+=' '' $token | string match --regex '^(?:.*\.\.\.?|\+?[^:]*:|[+^])')"
    set -l folders (string replace guesses remotes -- $argv | string replace --filter --regex '^(heads|remotes|tags)$' 'refs/$1')
    set -l refs
    set -q folders[1]
    and set refs (__shoal_git for-each-ref --sort=refname --sort=-creatordate --format='%(refname)' $folders)
    # The start of a hash is looked for much further back.
    set -l log log --no-show-signature --format=%h%x09%s --max-count=30
    string match --quiet --regex -- '(^|\.)[0-9a-f]{2,}$' $token
    and set log[-1] --max-count=1000

    for kind in $argv
        switch $kind
            case heads
                string replace --filter --regex '^refs/heads/(.*)' '$1\tLocal branch' $refs
            case remotes
                string replace --filter --regex '^refs/remotes/(.*)' '$1\tRemote branch' $refs
            case guesses
                string replace --filter --regex '^refs/remotes/([^/]+)/(?!HEAD$)(.*)' '$2\tBranch on $1' $refs
            case tags
                string replace --filter --regex '^refs/tags/(.*)' '$1\tTag' $refs
            case history
                __shoal_git $log
            case others
                __shoal_git $log --branches --remotes --not HEAD
            case special commits
                set -l folder (__shoal_git rev-parse --absolute-git-dir)
                path filter -- $folder/{,FETCH_,ORIG_,MERGE_,REBASE_,CHERRY_PICK_}HEAD | path basename | string replace --regex '^HEAD$' 'HEAD\tCurrent commit'
                test $kind = commits
                and __shoal_git $log --branches --remotes HEAD
        end </dev/null
    end | string replace --regex '^' (string replace --all --regex '[$\\\\]' '' -- $prefix)
    return 0
end
