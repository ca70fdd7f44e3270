function __fish_commandline_is_singlequoted --description 'Test whether the cursor is inside single quotes'
    string match --quiet 'single*' (__fish_tokenizer_state -- "$(commandline --current-token --cut-at-cursor)")
end
