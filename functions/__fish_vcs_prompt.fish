function __fish_vcs_prompt --description 'The old name of fish_vcs_prompt'
    fish_vcs_prompt $argv
end
