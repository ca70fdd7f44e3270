### searching, listing and deleting
for command in 'git status' 'Git Push' 'echo a*b' 'begin'\n'end' 'ls' 'git status'
    history append $command
end
for query in '' git '-C Git' '-p e' '-e LS' '-e l' "'g*s'" "'\*'" 'ls echo' '-n 2' '-2 -R' '--max=0' 'search search'
    echo "== $query"
    eval history $query
end
#>"== \n"
#> git status
#> ls
#> begin
#> end
#> echo a*b
#> Git Push
#> == git
#> git status
#> Git Push
#> == -C Git
#> Git Push
#> == -p e
#> echo a*b
#> == -e LS
#> ls
#> == -e l
#> == 'g*s'
#> git status
#> Git Push
#> == '\*'
#> echo a*b
#> == ls echo
#> ls
#> echo a*b
#> == -n 2
#> git status
#> ls
#> == -2 -R
#> ls
#> git status
#> == --max=0
#> == search search
history -z begin | string split0 | string escape
#> begin
#> end
history --show-time='[%%] ' ls
#> [%] ls
echo $history[2..1] $history[3] $history[4..9] : $history[2..-4]
#> ls git status begin
#> end echo a*b Git Push : ls
echo $history[1] (count $history)
#> git status 5
builtin history delete --exact --case-sensitive ls LS 'git status'
history delete -e -C 'Git Push'
history
#> begin
#> end
#> echo a*b
builtin history clear
count $history
#> 0
#status 1
