# A large file is checked whole before any of it runs.
for n in (seq 3000)
    echo "function f$n; for word in \$argv; echo $n (string upper \$word); end; end"
end >many.fish
source many.fish
f1 a
f3000 b c

echo 'function faulty; echo $?; end' >>many.fish
echo 'echo ran' >>many.fish
fish --no-config many.fish 2>&1 | head -n 1
