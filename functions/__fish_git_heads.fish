function __fish_git_heads --description 'Print HEAD and those of its kin that exist'
    __shoal_git_refs special
end
