set -l types '(command rg --type-list 2>/dev/null | string replace ": " \t)'
__shoal_complete rg '
    -e --regexp=                                Search for this pattern
    -f --file=FILE                              Read patterns from a file
    -F --fixed-strings                          Take patterns literally
    -P --pcre2                                  Use Perl patterns
    -U --multiline                              Let a match span lines
    -i --ignore-case                            Treat capitals as small letters
    -S --smart-case                             The same, unless the pattern has capitals
    -w --word-regexp                            Match whole words
    -v --invert-match                           Show lines that do not match
    -g --glob=                                  Search only files that match
    --hidden                                    Search hidden files
    --no-ignore                                 Search ignored files
    -u --unrestricted                           Filter less; may be repeated
    -L --follow                                 Follow links
    -z --search-zip                             Search compressed files
    --max-depth=                                Go only this deep
    --files                                     List the files that would be searched
    -l --files-with-matches                     Name the files that match
    -c --count                                  Count the matching lines
    -o --only-matching                          Show only what matched
    -r --replace=                               Show this in place of each match
    -n --line-number                            Show line numbers
    -N --no-line-number                         Show no line numbers
    -A --after-context=                         Show lines after a match
    -B --before-context=                        Show lines before a match
    -C --context=                               Show lines around a match
    -m --max-count=                             Stop after this many matches in a file
    --sort=path,modified,accessed,created,none  Order the files
    --color=always,auto,never                   Colour the matches
    --json                                      Write JSON
'
__shoal_complete rg "-t --type=$types  Search only this type of file"
__shoal_complete rg "-T --type-not=$types  Skip this type of file"
