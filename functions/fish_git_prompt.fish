function fish_git_prompt --description 'Print the state of the git repository for a prompt' --argument-names format
    __shoal_git_is_near
    or return 1
    # The last line is missing, and git fails, before the first commit.
    set -l facts (__shoal_git_query rev-parse --git-dir --is-inside-git-dir --is-bare-repository --is-inside-work-tree --verify --quiet HEAD)
    set -q facts[4]
    or return 1

    # The functions below see this through their environment.
    set -lx __shoal_git_shown (__shoal_git_prompt_features)
    set -l informative (string match informative -- $__shoal_git_shown)

    set -l operation (__shoal_git_operation $facts[1])
    set -l branch "$operation[2]"
    set -l branch_color branch
    if test -z "$branch"
        set branch (__shoal_git_prompt_branch $facts[1] "$facts[5]")
        or set branch_color branch_detached
    end
    set branch (__shoal_printable $branch)
    if string match --quiet --regex '^[1-9]\d*$' -- "$__fish_git_prompt_shorten_branch_len"
        set -l ellipsis --char=$__fish_git_prompt_shorten_branch_char_suffix[1]
        set branch (string shorten --max=$__fish_git_prompt_shorten_branch_len $ellipsis -- $branch)
    end

    set -l bare ''
    set -l flags ''
    set -l upstream ''
    if test $facts[3] = true
        set bare BARE:
    else if test $facts[2] = true
        set branch GIT_DIR!
    else if test $facts[4] = true -a -n "$__shoal_git_shown$__fish_git_prompt_showupstream"
        set -l counts (__shoal_git_prompt_counts)
        set flags "$(__shoal_git_prompt_flags $counts)"
        set upstream "$(__shoal_git_prompt_upstream)"
        if test $branch_color = branch
            test $counts[1] -gt 0; and set -q __fish_git_prompt_color_branch_staged
            and set branch_color branch_staged
            test $counts[3] -gt 0; and set -q __fish_git_prompt_color_branch_dirty
            and set branch_color branch_dirty
        end
    end

    set -l separator "$(__shoal_git_prompt_char stateseparator ' ' '|')"
    set -l progress ''
    set -q operation[1]
    and set progress "|$(string join ' ' -- $operation[1] $operation[3])"
    set -l parts bare $bare $branch_color $branch
    if set -q informative[1]
        set --append parts '' "$(test -n "$upstream"; and printf %s $separator)" merging $progress upstream $upstream
        test -n "$flags"
        and set --append parts '' $separator plain $flags
    else
        test -n "$flags$upstream"
        and set --append parts '' $separator
        set --append parts plain $flags merging $progress upstream $upstream
    end

    test -n "$format"
    or set format ' (%s)'
    string match --quiet --regex '(?s)^(?<before>(?:[^%]|%[^s])*)(?:%s(?<after>.*))?' -- $format
    __shoal_git_prompt_paint prefix "$(printf "$before")" $parts suffix "$(printf "$after")"
end

# Lists what is switched on. A setting of git's outranks the variable of the same meaning.
function __shoal_git_prompt_features
    set -l settings (__shoal_git_query config --type=bool --get-regexp '^bash\.show(informativestatus|dirtystate|untrackedfiles)$')
    set -l features informative dirty untracked stash hints symbols
    set -l variables show_informative_status showdirtystate showuntrackedfiles showstashstate showcolorhints use_informative_chars
    set -l index 0
    for variable in __fish_git_prompt_$variables
        set index (math $index + 1)
        set -l value "$$variable"
        if set -q settings[1]
            set -l key (string replace --regex '^__fish_git_prompt_' bash. $variable | string replace --all _ '')
            set --append value (string replace --filter -- "$key " '' $settings)
        end
        if contains -- $value[-1] 1 yes true
            echo $features[$index]
        else if test $index = 2 -a "$value[2]" != '' -a $value[-1] = false
            echo no-dirty
        end
    end
end

# Prints the name of what is checked out, and fails when that is not a branch.
function __shoal_git_prompt_branch --argument-names git_dir commit
    set -l head
    test -r $git_dir/HEAD
    and read head <$git_dir/HEAD
    # A repository in the reftable format has only a stand-in there.
    if not string match --quiet --regex '^(ref: (?!refs/heads/\.invalid$)|[0-9a-f]+$)' -- "$head"
        set head 'ref: '(__shoal_git_query symbolic-ref HEAD)
    end
    string replace --filter --regex '^ref: (refs/heads/)?' '' -- "$head"
    and return 0

    set -l style --tags --exact-match
    switch "$__fish_git_prompt_describe_style"
        case contains
            set style --contains
        case branch
            set style --contains --all
        case describe
            set style
    end
    set -l names (__shoal_git_query describe $style HEAD) (string sub --length=8 -- $commit)
    printf '(%s)\n' $names[1]
    return 1
end

# Prints how many files are staged, unmerged, changed and untracked, then how many stashes there are.
function __shoal_git_prompt_counts
    set -l tracked false
    contains dirty $__shoal_git_shown; or contains informative $__shoal_git_shown
    and not contains no-dirty $__shoal_git_shown
    and set tracked true
    set -l untracked no
    contains untracked $__shoal_git_shown
    and set untracked normal

    set -l states ''
    if $tracked; or test $untracked != no
        set --append states (__shoal_git_query status --porcelain --untracked-files=$untracked | string sub --length=2)
    end
    $tracked
    or set states '' (string match --regex '^\?\?' -- $states)

    set -l unmerged 'U.|.U|AA|DD'
    set -l patterns "(?!$unmerged)[MTADRC]." $unmerged "(?!$unmerged).[MTADRC]" '\?\?'
    # Without numbers, a conflict shows as work on both sides.
    contains informative $__shoal_git_shown
    or set patterns '[MTADRCU].' none '.[MTADRCU]' '\?\?'
    for pattern in $patterns
        count (string match --regex -- "^(?:$pattern)" $states)
    end

    contains stash $__shoal_git_shown
    and __shoal_git_query rev-list --walk-reflogs --count refs/stash --
    or echo 0
end

function __shoal_git_prompt_flags
    set -l states stagedstate invalidstate dirtystate untrackedfiles stashstate
    set -l plain + '#' '*' % '$'
    set -l fancy ● ✖ ✚ … ⚑
    set -l order $states
    set -q __fish_git_prompt_status_order
    and set order $__fish_git_prompt_status_order

    set -l numbered false
    contains informative $__shoal_git_shown
    and set numbered true
    if $numbered; and test "$argv" = '0 0 0 0 0'
        __shoal_git_prompt_paint cleanstate "$(__shoal_git_prompt_char cleanstate ✔ ✔)"
        return
    end
    for state in $order
        set -l index (contains --index -- $state $states)
        and test $argv[$index] -gt 0
        or continue
        set -l flag "$(__shoal_git_prompt_char $state $plain[$index] $fancy[$index])"
        $numbered
        and set flag $flag$argv[$index]
        __shoal_git_prompt_paint $state $flag
    end
end

function __shoal_git_prompt_char --argument-names name plain fancy
    for variable in {_,}__fish_git_prompt_char_$name
        set -q $variable
        and printf %s "$$variable"
        and return
    end
    if contains informative $__shoal_git_shown; or contains symbols $__shoal_git_shown
        printf %s $fancy
    else
        printf %s $plain
    end
end

# Takes pairs of a colour's name and a text. The text of `plain` has its colours already.
function __shoal_git_prompt_paint
    set -l hints (contains hints $__shoal_git_shown; and echo yes)
    while set -q argv[2]
        set -l name $argv[1]
        set -l text $argv[2]
        set --erase argv[1..2]
        if test -z "$text" -o "$name" = plain
            printf %s $text
            continue
        end

        set -l hint
        set -l fallback
        switch $name
            case branch branch_dirty branch_staged
                set hint green
            case branch_detached
                set hint red
                set -q hints[1]
                or set fallback $__fish_git_prompt_color_branch
            case stagedstate dirtystate untrackedfiles stashstate
                set fallback $__fish_git_prompt_color_flags
                set -q fallback[1]
                or set hint --bold blue
                test $name = stagedstate
                and set hint green
                test $name = dirtystate
                and set hint red
        end

        set -l variable __fish_git_prompt_color_$name
        set -l color $$variable
        not set -q color[1]; and set -q hints[1]
        and set color $hint
        set -q color[1]
        or set color $fallback
        set -q color[1]
        or set color $__fish_git_prompt_color
        __shoal_paint $text $color

        set variable "$variable"_done
        test -n "$$variable"
        and set_color $$variable
    end
    return 0
end
