function __shoal_alias_in_git --description 'Print the words that a git alias stands for' --argument-names name
    # git lets no alias hide a command, so the commonest need no asking.
    contains -- $name add branch checkout commit diff fetch log merge pull push rebase reset restore show stash status switch
    and return 1
    set -l text "$(__shoal_git_query config --get alias.$name)"
    string match --quiet --regex '^[^!]' -- $text
    or return 1
    printf %s $text | read --local --tokenize --list words
    printf '%s\n' $words
end
