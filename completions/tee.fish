__shoal_complete tee '
    -a --append             Add to the files
    -i --ignore-interrupts  Carry on after ctrl-c
    -p                      Carry on when a pipe closes
    --output-error[=warn,warn-nopipe,exit,exit-nopipe]  Choose what a failed write does
'
