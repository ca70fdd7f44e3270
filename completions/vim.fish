__shoal_complete vim '
    -R                  Open read-only
    -d                  Show the differences between the files
    -o                  Open each file in a window, one above another
    -O                  Open each file in a window, side by side
    -p                  Open each file in a tab
    -c=                 Run this command after loading
    --cmd=              Run this command before the configuration
    -S=FILE             Run this script after loading
    -u=FILE             Use this configuration
    --clean             Use no configuration or plugins
    --noplugin          Load no plugins
    -t=                 Start at this tag
    -q=FILE             Start at the first error in this list
    -r                  Recover from a swap file
    -n                  Make no swap file
    -b                  Edit as binary
    --startuptime=FILE  Log how long starting takes
    --version           Show the version
'
