__shoal_complete uniq '
    -c --count                              Say how often each line came
    -d --repeated                           Print only lines that repeat, once each
    -D                                      Print every line that repeats
    -u --unique                             Print only lines that do not repeat
    -i --ignore-case                        Treat capitals as small letters
    -f --skip-fields=                       Overlook this many fields
    -s --skip-chars=                        Overlook this many characters
    -w --check-chars=                       Compare only this many characters
    --group[=separate,prepend,append,both]  Part the runs with empty lines
    -z --zero-terminated                    Lines end with NUL
'
