# only: shoal
source (status dirname)/fixtures/offers.fish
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
offers 'tool -'
offers 'tool --color='
offers 'tool -C '
offers 'tool -C build '
offers 'tool -C folder remote '
offers 'tool build -'
offers 'tool build -j '
offers 'tool build -j 4 '
offers 'tool build first '
offers 'tool build --file fi'
complete --do-complete='tool bu'
