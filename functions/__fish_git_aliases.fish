function __fish_git_aliases --description 'Print git aliases'
    __shoal_git_list aliases
end
