function __fish_git --description 'Run git for a completion, in the repository that the command line names'
    __shoal_git $argv
end
