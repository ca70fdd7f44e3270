echo
echo plain "two  spaces" ''
echo -n no newline
echo -s ' ' joined up
echo -ns -e 'a\t' b '\n'
echo -eE 'kept\n'
echo -Ee 'broken\nline'
echo -nx is text
echo -- -n is text
echo - --help -h
echo -e 'stops\chere' and here
echo -e '\101\0101\x41\x4a1|\q\8|end\\'
echo -e '\xc3\xa9 \xff \0777' | string escape
