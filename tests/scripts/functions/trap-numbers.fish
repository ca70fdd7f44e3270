# only: shoal
trap 'echo leaving' 0
trap 'echo interrupted' 2
functions --all --names | string match '__trap_handler_*'
trap - INT
trap true NOSUCH
echo $status
functions --all --names | string match '__trap_handler_*'
