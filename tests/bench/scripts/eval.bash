for i in $(seq 20000); do eval "v$i=\$(($i + 1))"; done
t=0
for i in $(seq 20000); do n=v$i; t=$((t + ${!n})); done
echo $t
