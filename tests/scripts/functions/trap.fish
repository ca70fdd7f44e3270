trap 'echo leaving' EXIT
trap 'echo never' hup SIGUSR2
trap - HUP
trap USR2
functions --all --names | string match '__trap_handler_*'
trap -l | string match --regex '^HUP INT QUIT'
echo last line
