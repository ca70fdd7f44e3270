complete setenv --no-files --condition="__shoal_is_at ''" --arguments='(set --export --names)' --description=Variable
