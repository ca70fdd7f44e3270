complete fish_svn_prompt --no-files
