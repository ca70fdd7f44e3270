# only: shoal
set LANG de_DE.UTF-8
set -g list a b
set --show list
math 1 / 0 2>&1 | string match '*:*'
popd 2>&1
complete -C 'string len'
complete -C 'string length --vis'
complete -C 'status get-file functions/popd'
complete -C popd | string match 'popd*'
# Values change places in Chinese.
set LANG zh_CN.UTF-8
bind hyper-x true 2>&1
