function __fish_git_ranges --description 'Print git references, also as the end of a range'
    __shoal_git_refs heads remotes tags special
end
