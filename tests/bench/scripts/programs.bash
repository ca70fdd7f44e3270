echo=$(type -P echo)
for i in $(seq 400); do last=$("$echo" "$i"); done
echo "$last"
