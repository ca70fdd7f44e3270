function __fish_git_remote_branches --description 'Print remote git branches'
    __shoal_git_refs remotes
end
