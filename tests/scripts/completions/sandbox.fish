# only: shoal
function words
    echo (complete --do-complete=$argv | string split --fields=1 \t)
end
function boat; end
complete boat -l aloft

### shoal's flags, their lists, and the program after --exec
mkdir in out
words 'shoal --deny-'
#> --deny-read --deny-write
words 'shoal --allow-read=in,o'
#> --allow-read=in,out/
words 'shoal --preset=pyt'
#> --preset=python
words 'shoal --timeout 5 --exec boat --al'
#> --aloft

### confine's flags, and then its command
words 'confine --allow-w'
#> --allow-write --allow-write=
words 'confine --timeout 5 boat'
#> boat
words 'confine --allow-read=. boat --al'
#> --aloft

### the options of begin
words 'begin --subs'
#> --subshell
words 'begin --strict --preset=gi'
#> --preset=git
