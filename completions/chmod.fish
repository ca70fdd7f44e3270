__shoal_complete chmod '
    -R --recursive       Go into directories
    -c --changes         Name the files that change
    -v --verbose         Name every file
    -f --silent --quiet  Hide most errors
    --reference=FILE     Use the permissions of this file
    --preserve-root      Refuse to go through /
'
