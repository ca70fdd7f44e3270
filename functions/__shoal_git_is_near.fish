function __shoal_git_is_near --description 'Test, without starting git, whether it might find a repository'
    # A bare repository has no .git, but it has a HEAD.
    set -q GIT_DIR; or __shoal_find_upwards .git HEAD >/dev/null
    and command --query git
end
