function __fish_git_complete_stashes --description 'Print git stashes'
    __shoal_git_list stashes
end
