for command in 'git status' 'Git Push' 'echo a*b' 'begin'\n'end' 'ls' 'git status'
    history append $command
end
for query in '' git '-C Git' '-p e' '-e LS' '-e l' "'g*s'" "'\*'" 'ls echo' '-n 2' '-2 -R' '--max=0' 'search search'
    echo "== $query"
    eval history $query
end
history -z begin | string split0 | string escape
history --show-time='[%%] ' ls
echo $history[2..1] $history[3] $history[4..9] : $history[2..-4]
echo $history[1] (count $history)
builtin history delete --exact --case-sensitive ls LS 'git status'
history delete -e -C 'Git Push'
history
builtin history clear
count $history
