function fish_jj_prompt --description 'Print the state of the Jujutsu repository for a prompt'
    __shoal_find_upwards .jj >/dev/null
    and command --query jj
    or return 1

    # A prompt must not take a snapshot of the working copy: that is slow, and writes to the repository.
    set -l template 'separate(" ", change_id.shortest(), bookmarks, if(conflict, "×"))'
    set -l summary (command jj log --ignore-working-copy --no-graph --color=never --revisions=@ --template=$template 2>/dev/null)
    or return 1
    printf ' (%s)' (__shoal_printable $summary)
end
