function __fish_git_complete_worktrees --description 'Print git working trees'
    __shoal_git_list worktrees
end
