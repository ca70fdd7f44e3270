__shoal_complete npx '' '
    -p --package=                  Install this package first
    -c --call=                     Run this shell command
    -y --yes                       Install without asking
    --no                           Never install
    -w --workspace=DIR             Work in this workspace
    ^(__shoal_node_list programs)  Program of this package
'
