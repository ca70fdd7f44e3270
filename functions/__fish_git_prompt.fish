function __fish_git_prompt --description 'The old name of fish_git_prompt'
    fish_git_prompt $argv
end
