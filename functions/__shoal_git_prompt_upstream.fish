# The part of fish_git_prompt that compares HEAD with its upstream.
function __shoal_git_prompt_upstream
    set -l options $__fish_git_prompt_showupstream
    contains informative $__shoal_git_shown
    and set --prepend options informative
    if test -z "$options"; or contains none $options
        return
    end
    set -l style (string match --regex '^(?:verbose|informative)$' -- $options)[-1]

    set -l upstream '@{upstream}'
    if not contains git $options
        set -l remote (__shoal_git_prompt_svn_upstream (contains svn $options; and echo forced))
        and set upstream $remote
    end
    __shoal_git_query rev-list --count --left-right "$upstream...HEAD" -- | read --local behind ahead
    or return

    set -l up "$(__shoal_git_prompt_char upstream_ahead '>' ↑)"
    set -l down "$(__shoal_git_prompt_char upstream_behind '<' ↓)"
    set -l symbol "$(__shoal_git_prompt_char upstream_diverged '<>' ↓↑)"
    set -l distance $ahead-$behind
    set -l both $up$ahead$down$behind
    switch $ahead,$behind
        case 0,0
            set symbol "$(__shoal_git_prompt_char upstream_equal = =)"
            set distance ''
            set both ''
        case '*,0'
            set symbol $up
            set distance $ahead
            set both $up$ahead
        case '0,*'
            set symbol $down
            set distance $behind
            set both $down$behind
    end

    switch "$style"
        case informative
            test -n "$both"
            and printf %s "$__fish_git_prompt_char_upstream_prefix" $both
        case verbose
            printf %s "$(__shoal_git_prompt_char upstream_prefix ' ' ' ')" $symbol $distance
            contains name $options
            and printf '  %s' (__shoal_printable (__shoal_git_query rev-parse --abbrev-ref $upstream))
        case '*'
            printf %s "$__fish_git_prompt_char_upstream_prefix" $symbol
    end
end

# Prints the ref that git-svn fetches into, going by the last commit that came from Subversion.
function __shoal_git_prompt_svn_upstream --argument-names forced
    # Only git-svn makes this folder; looking for it spares other repositories a call to git.
    test -n "$forced"; or __shoal_find_upwards .git/svn >/dev/null
    or return 1
    set -l roots (__shoal_git_query config --get-regexp '^svn-remote\..*\.url$' | string replace --regex '^\S+ ' '')
    or return 1
    set -l address (__shoal_git_query log --first-parent -1 --format=%B --grep='^git-svn-id: ' |
        string match --regex --groups-only '^git-svn-id: (.*)@\d+')
    or return 1

    set -l path (string replace --regex -- "^(?:$(string escape --style=regex -- $roots | string join '|'))/?" '' $address[-1])
    set -l names $GIT_SVN_ID git-svn
    test -n "$path"
    and set names (string replace --regex '^branches/' '' -- $path)
    for name in $names[1] origin/$names[1]
        __shoal_git_query rev-parse --verify --quiet refs/remotes/$name >/dev/null
        and echo refs/remotes/$name
        and return 0
    end
    return 1
end
