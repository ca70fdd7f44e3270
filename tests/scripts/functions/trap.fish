### setting, listing and removing traps
trap 'echo leaving' EXIT
trap 'echo never' hup SIGUSR2
trap - HUP
trap USR2
functions --all --names | string match '__trap_handler_*'
#> __trap_handler_EXIT
trap -l | string match --regex '^HUP INT QUIT'
#> HUP INT QUIT
echo last line
#> last line
#> leaving
