function fish_fossil_prompt --description 'Print the state of the Fossil checkout for a prompt'
    __shoal_find_upwards .fslckout _FOSSIL_ >/dev/null
    and command --query fossil
    and set -l branch (command fossil branch current 2>/dev/null)
    or return 1

    set -l changes '' (command fossil changes --classify 2>/dev/null)
    set -l mark
    string match --quiet --regex . -- $changes
    and set mark ' *'
    string match --quiet 'CONFLICT*' -- $changes
    and set mark ' !'
    printf ' (%s%s)' (__shoal_printable $branch) "$mark"
end
