for i in $(seq 40000); do printf '%5d %-10s %.2f %x\n' "$i" "name$i" "$i.5" "$i"; done | tail -n1
