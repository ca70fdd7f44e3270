complete prompt_hostname --no-files
