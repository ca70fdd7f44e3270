__shoal_complete less '
    -N --LINE-NUMBERS         Show line numbers
    -S --chop-long-lines      Cut long lines
    -R --RAW-CONTROL-CHARS    Show colours
    -i --ignore-case          Search in any case, unless the pattern has capitals
    -I --IGNORE-CASE          Always search in any case
    -p --pattern=             Start at the first match
    -F --quit-if-one-screen   Quit when it all fits
    -X --no-init              Leave the text on the screen
    -e --quit-at-eof          Quit on moving past the end
    -s --squeeze-blank-lines  Show runs of empty lines as one
    -x --tabs=                Set the width of a tab
    -M --LONG-PROMPT          Show the position in full
    --mouse                   Scroll with the wheel
    --follow-name             Follow a file that is replaced
'
