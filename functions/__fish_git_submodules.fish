function __fish_git_submodules --description 'Print git submodules'
    __shoal_git_list submodules
end
