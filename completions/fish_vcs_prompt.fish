complete fish_vcs_prompt --no-files
