function __fish_git_unique_remote_branches --description 'Print the bare names of remote git branches'
    __shoal_git_refs guesses
end
