function __fish_git_reflog --description 'Print the entries of the git reflog'
    __shoal_git reflog --no-show-signature --format=%gd%x09%gs --max-count=200
end
