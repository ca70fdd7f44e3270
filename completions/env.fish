__shoal_complete env '' '
    -i --ignore-environment            Start with no variables
    -u --unset=(set --export --names)  Remove this variable
    -C --chdir=DIR                     Run in this directory
    -S --split-string=                 Split this into arguments
    -0 --null                          End lines with NUL
    --default-signal[=SIGNAL]          Restore the handling of this signal
    --ignore-signal[=SIGNAL]           Ignore this signal
    -v --debug                         Explain each step
    ^(string match -qr "^[A-Z_]+\$" -- "$(commandline -ct)"; and printf "%s=\tVariable\n" (set --export --names))
'
__shoal_complete env ':(__shoal_complete_inner_command)'
