function __fish_git_recent_commits --description 'Print the latest commits of the git branch, with their subjects'
    __shoal_git log --no-show-signature --format=%h%x09%s --max-count=50 $argv
end
