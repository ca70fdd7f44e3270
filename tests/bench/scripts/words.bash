printf 'row %s of a table\n' $(seq 40000) | {
  long=0
  while read -r first number rest; do
    if [[ $number == *7 ]]; then long=$((long + ${#rest})); fi
  done
  echo $long
}
