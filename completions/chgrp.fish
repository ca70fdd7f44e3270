__shoal_complete chgrp '
    -R --recursive       Go into directories
    -h --no-dereference  Change a link, not its target
    --reference=FILE     Use the group of this file
    -c --changes         Name the files that change
    -v --verbose         Name every file
    -f --silent --quiet  Hide most errors
'
complete chgrp --no-files --condition="__shoal_is_at ''; and not __fish_seen_argument -l reference" --arguments='(__fish_complete_groups)'
