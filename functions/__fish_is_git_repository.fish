function __fish_is_git_repository --description 'Test whether the working directory is in a git repository'
    __shoal_git_is_near; and command git rev-parse --git-dir &>/dev/null
end
