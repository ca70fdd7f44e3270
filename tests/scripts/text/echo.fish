### options and escapes
echo
#>
echo plain "two  spaces" ''
#>"plain two  spaces \n"
echo -n no newline
echo -s ' ' joined up
#> no newline joinedup
echo -ns -e 'a\t' b '\n'
#> a	b
echo -eE 'kept\n'
#> kept\n
echo -Ee 'broken\nline'
#> broken
#> line
echo -nx is text
#> -nx is text
echo -- -n is text
#> -n is text
echo - --help -h
#> - --help -h
echo -e 'stops\chere' and here
echo -e '\101\0101\x41\x4a1|\q\8|end\\'
#> stopsAAAJ1|\q\8|end\
echo -e '\xc3\xa9 \xff \0777' | string escape
#> é\ \Xff\ \Xff
