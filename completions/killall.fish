__shoal_complete killall '
    -s --signal=SIGNAL  Send this signal
    -u --user=USER      Match this user
    -e --exact          Match long names exactly
    -I --ignore-case    Treat capitals as small letters
    -r --regexp         Take the name as a pattern
    -i --interactive    Ask about each process
    -w --wait           Wait until they have ended
    -q --quiet          Say nothing when none matches
    -v --verbose        Name each process
    -l --list           List the signals
    :(__fish_complete_proc)
'
