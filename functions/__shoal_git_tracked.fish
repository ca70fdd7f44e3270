function __shoal_git_tracked --description 'Print the tracked files and folders in the folder that is being typed'
    set -l token "$(commandline --current-token | string unescape)"
    if string match --quiet --regex '^(?<revision>[^:]+):(?<folder>(?:.*/)?)' -- $token
        __shoal_git ls-tree --full-tree --end-of-options "$revision:$folder" |
            string replace --regex '^\d+ tree \w+\t.*' '$0/' |
            string replace --regex '^[^\t]*\t' (string replace --all --regex '[$\\\\]' '' -- "$revision:$folder")
        return 0
    end

    # Listing one level of the last commit costs the same in a repository of any size.
    set -l folder (string match --regex '^.*/' -- $token)
    set -l dot (string match --regex '^\./' -- $token)
    begin
        __shoal_git --literal-pathspecs ls-tree HEAD -- $folder | string replace --regex '^\d+ tree \w+\t.*' '$0/'
        __shoal_git --literal-pathspecs diff --cached --name-status --relative --no-renames --diff-filter=A -- $folder
    end | string replace --regex '^[^\t]*\t' "$dot"
    return 0
end
