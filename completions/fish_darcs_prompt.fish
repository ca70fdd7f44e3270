complete fish_darcs_prompt --no-files
