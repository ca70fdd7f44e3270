# A fault anywhere stops the whole script before it starts.
fish --no-config -c 'echo ran; echo (echo $?)' 2>&1
echo $status
printf '%s\n' 'echo ran' 'while true' >open.fish
fish --no-config open.fish 2>&1 | head -n 4
fish --no-config -c 'echo ran |' 2>&1
