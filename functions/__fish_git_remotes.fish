function __fish_git_remotes --description 'Print git remotes'
    __shoal_git remote
end
