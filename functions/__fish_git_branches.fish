function __fish_git_branches --description 'Print local and remote git branches'
    __shoal_git_refs heads remotes
end
