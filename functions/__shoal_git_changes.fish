function __shoal_git_changes --description 'Print the files in the named states: staged, modified, deleted, unmerged, untracked'
    set -l token "$(commandline --current-token | string unescape)"
    # After :/ paths start at the top of the work tree.
    set -l top (string match --regex '^:/:?' -- $token)
    set -l relative true
    set -l scope
    if set -q top[1]
        set relative false
    else if string match --quiet --regex '^(?<folder>[^~/].*/)' -- $token
        set scope ":(literal)$folder"
    end

    # A new folder shows as one entry until the user steps into it.
    set -l untracked no
    if contains untracked $argv
        set untracked normal
        string match --quiet '*/*' -- $token
        and set untracked all
    end
    set -l query -c status.relativePaths=$relative status --porcelain=v2 --no-renames --ignore-submodules=dirty
    set -l entries (__shoal_git $query --untracked-files=$untracked -- $scope)
    contains '? ./' $entries
    and set entries (__shoal_git $query --untracked-files=all -- $scope)

    set -l states staged modified deleted unmerged untracked
    set -l patterns '1 [^.].(?: \S+){6}' '1 .[MTA](?: \S+){6}' '1 .D(?: \S+){6}' 'u(?: \S+){9}' '\?'
    set -l labels 'Staged file' 'Modified file' 'Deleted file' 'Conflicted file' 'Untracked file'
    string match --quiet './*' -- $token
    and set top ./
    for state in $argv
        set -l index (contains --index $state $states)
        string replace --filter --regex -- "^$patterns[$index] ([^\"].*)" "$top\$1\t$labels[$index]" $entries
        # git writes a name that holds quotes or backslashes as a C string.
        for quoted in (string replace --filter --regex -- "^$patterns[$index] \"(.*)\"\$" '$1' $entries | string match --invert --regex '(?<!\\\\)\\\\[^"\\\\]')
            printf '%s%s\t%s\n' "$top" (string replace --all --regex '\\\\(.)' '$1' -- $quoted) $labels[$index]
        end
    end
    return 0
end
