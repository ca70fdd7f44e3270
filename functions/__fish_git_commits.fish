function __fish_git_commits --description 'Print the commits of all git branches, with their subjects'
    __shoal_git log --no-show-signature --format=%h%x09%s --max-count=1000 --all
end
