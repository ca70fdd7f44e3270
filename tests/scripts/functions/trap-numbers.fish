# only: shoal

### trap takes numbers
trap 'echo leaving' 0
trap 'echo interrupted' 2
functions --all --names | string match '__trap_handler_*'
#> __trap_handler_EXIT
#> __trap_handler_INT
trap - INT
trap true NOSUCH
#2> trap: Unknown signal 'NOSUCH'
echo $status
#> 1
functions --all --names | string match '__trap_handler_*'
#> __trap_handler_EXIT
#> leaving
