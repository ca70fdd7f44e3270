### a large file is checked whole before any of it runs
for n in (seq 3000)
    echo "function f$n; for word in \$argv; echo $n (string upper \$word); end; end"
end >many.fish
source many.fish
f1 a
#> 1 A
f3000 b c
#> 3000 B
#> 3000 C

echo 'function faulty; echo $?; end' >>many.fish
echo 'echo ran' >>many.fish
fish --no-config many.fish 2>&1 | head -n 1
#> many.fish (line 3001): $? is not the exit status. In fish, please use $status.
