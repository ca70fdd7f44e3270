### a description is listed, and shown among completions
abbr --add zzc --description='record changes' git commit
abbr --add zzd git diff
abbr
#> abbr -a --description='record changes' -- zzc 'git commit'
#> abbr -a -- zzd 'git diff'
complete -C zz | string match -r '^zz.\t.*' | string replace \t ': '
#> zzc: Abbreviation: git commit # record changes
#> zzd: Abbreviation: git diff

### it survives renaming
abbr --add old --description=note text
abbr --rename old new
abbr
#> abbr -a --description=note -- new text
