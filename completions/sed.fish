__shoal_complete sed '
    -e --expression=         Run this script
    -f --file=FILE           Run the script in a file
    -n --quiet --silent      Print only when told to
    -E -r --regexp-extended  Use extended patterns
    -i --in-place            Change the files themselves
    --follow-symlinks        Change the targets of links
    -s --separate            Treat each file on its own
    -u --unbuffered          Write each line at once
    -z --null-data           Lines end with NUL
    --posix                  Turn off extensions
    --sandbox                Forbid commands that touch files or run programs
    --debug                  Explain each step
'
