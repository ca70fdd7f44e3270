complete prompt_login --no-files
