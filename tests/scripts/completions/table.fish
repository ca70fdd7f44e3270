# only: shoal
source $fixtures/offers.fish

### a table gives options, values and subcommands
mkdir folder
touch file
function tool
end
__shoal_complete tool '' '
    -C --directory=DIR      Go here
    --color[=always,never]  Colour
    -old                    One dash
    build                   Make it
    remote                  Manage remotes
'
__shoal_complete tool build '
    -f --file=FILE  Read this
    -j=             Jobs
    ^first
    :(echo any)
'
__shoal_complete tool remote 'add  Add one'

offers 'tool '
#> tool | build remote
offers 'tool -'
#> tool -| --color --color= --directory -C -old
offers 'tool --color='
#> tool --color=| --color=always --color=never
offers 'tool -C '
#> tool -C | folder/
offers 'tool -C build '
#> tool -C build | build remote
offers 'tool -C folder remote '
#> tool -C folder remote | add
offers 'tool build -'
#> tool build -| --file -f -j
offers 'tool build -j '
#> tool build -j |
offers 'tool build -j 4 '
#> tool build -j 4 | any first
offers 'tool build first '
#> tool build first | any
offers 'tool build --file fi'
#> tool build --file fi| file
complete --do-complete='tool bu'
#> build	Make it
