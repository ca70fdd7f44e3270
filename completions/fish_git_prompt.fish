complete fish_git_prompt --no-files
