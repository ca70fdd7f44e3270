function __fish_is_git_repository --description 'Test whether the working directory is inside a git repository'
    command git rev-parse --git-dir &>/dev/null
end
