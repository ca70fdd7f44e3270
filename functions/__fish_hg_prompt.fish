function __fish_hg_prompt --description 'The old name of fish_hg_prompt'
    fish_hg_prompt $argv
end
