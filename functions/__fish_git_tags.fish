function __fish_git_tags --description 'Print git tags'
    __shoal_git tag --sort=-creatordate
end
