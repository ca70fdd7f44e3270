function __shoal_git_refs --description 'Print the named kinds of git reference: heads, remotes, tags, guesses, commits'
    # The second half of a range or of a refspec is completed after the first.
    set -l prefix "$(commandline --current-token | string replace --regex -- '^--[\w-]+=' '' | string match --regex '^(?:.*\.\.\.?|\+?[^:]*:|[+^])')"
    set -l folders
    for kind in heads remotes tags
        contains $kind $argv
        and set --append folders refs/$kind
    end
    contains guesses $argv
    and set --append folders refs/remotes

    set -l refs
    set -q folders[1]
    and set refs (__shoal_git for-each-ref --format='%(refname)' $folders)
    begin
        string replace --filter --regex '^refs/heads/(.*)' '$1\tLocal branch' $refs
        string replace --filter --regex '^refs/tags/(.*)' '$1\tTag' $refs
        contains remotes $argv
        and string replace --filter --regex '^refs/remotes/(.*)' '$1\tRemote branch' $refs
        # The bare name of a remote branch makes a local one that follows it.
        contains guesses $argv
        and string replace --filter --regex '^refs/remotes/([^/]+)/(?!HEAD$)(.*)' '$2\tBranch on $1' $refs
        if contains commits $argv
            printf '%s\t%s\n' HEAD 'Current commit'
            # Hashes would bury the names, so they wait for their first digit.
            string match --quiet --regex '(^|\.)[0-9a-f]+$' -- "$(commandline --current-token)"
            and __shoal_git log --max-count=200 --all --no-show-signature --format='%h%x09%s'
        end
    end | string replace --regex '^' (string replace --all --regex '[$\\\\]' '' -- $prefix)
    return 0
end
