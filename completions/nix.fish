# Given the number of the argument at the cursor, nix prints the kind of its candidates and then the candidates.
function __shoal_nix_candidates
    set -l args (commandline --current-process --cut-at-cursor --tokens-expanded)[2..] "$(commandline --current-token | string unescape)"
    set -l answer (NIX_GET_COMPLETIONS=(count $args) command nix $args 2>/dev/null </dev/null)
    string join \n -- $answer[2..]
    test "$answer[1]" = filenames
    and __fish_complete_path $args[-1]
end

complete nix --no-files --arguments='(__shoal_nix_candidates)'
