function __fish_git_local_branches --description 'Print local git branches'
    __shoal_git_refs heads
end
