__shoal_complete join '
    -1=               Match on this field of the first file
    -2=               Match on this field of the second file
    -j=               Match on this field of both
    -t=               Fields end at this character
    -a=1,2            Keep the unmatched lines of this file too
    -v=1,2            Print only the unmatched lines of this file
    -o=               Print these fields
    -e=               Put this for a missing field
    -i --ignore-case  Treat capitals as small letters
    --header          Take the first lines as headings
'
