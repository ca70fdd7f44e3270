complete fish_hg_prompt --no-files
