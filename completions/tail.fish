__shoal_complete tail '
    -n --lines=                    Print this many lines; with +, from that line on
    -c --bytes=                    Print this many bytes
    -f --follow[=name,descriptor]  Keep printing as the file grows
    -F                             Follow the name, even when the file is replaced
    --retry                        Wait for a file that is missing
    --pid=PID                      Stop when this process ends
    -s --sleep-interval=           Wait this many seconds between looks
    -q --quiet --silent            Print no file names
    -v --verbose                   Always print file names
    -z --zero-terminated           Lines end with NUL
'
