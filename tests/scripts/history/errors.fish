builtin history --merge --save
echo $status
builtin history merge --prefix
echo $status
history save now
echo $status
builtin history -n many
echo $status
builtin history delete --contains x
echo $status
builtin history delete x
echo $status
history --color=sometimes
echo $status
set -g fish_private_mode 1
history merge
echo $status
