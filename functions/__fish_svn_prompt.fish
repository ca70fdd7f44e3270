function __fish_svn_prompt --description 'The old name of fish_svn_prompt'
    fish_svn_prompt $argv
end
