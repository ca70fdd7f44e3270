function __fish_git_refs --description 'Print git branches and tags'
    __shoal_git_refs heads remotes tags special
end
