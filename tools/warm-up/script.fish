# A little of all that scripts commonly do, so that the code cache holds it. It must print no error.
function task --wraps echo --inherit-variable HOME -a first
    argparse -n task -x a,b h/help 'a/all' b 'n/number=!_validate_int --min 0' 'v/value=+' 'o=?' -- $argv; or return
    set -q _flag_help; and return 2
    set -l words $argv[2..] {x,y}{1,2} $_flag_value "$first-$(count $argv)" ~ ~/*
    set -a words last; set -p words first; set words[2] b; set -e words[1]
    set -f index (contains -i -- last $words)
    while set -q words[1]
        set -e words[1]
        test (count $words) -gt 3; and continue
        [ "$words[1]" = last -o -z "$words" ]; and break
    end
    return 0
end
task -a --number=3 -v x -v y one two
task --help || true
NAME=value task one
not task one | cat
functions -c task copy; functions copy | string collect; functions -e copy; functions -an; functions --details task
type -t task; type -p cat; builtin -n; builtin -q set; command -v cat; set --names; set -S HOME; set -x | count
set -Ux universal 1 2; set -U universal 3; set -e universal
function once --on-event fish_exit --on-signal WINCH --on-process-exit $fish_pid
    status current-function; status dirname; status current-command; status is-login; status basename
end

for text in 'Some text, 12.5' '  a/b.c  ' é\e\[1m
    string match -q '*t*' -- $text; string match -rq '^(?<head>\w+)\s+(?:t|[a-z]{2,})+?(.*)$' -- $text
    string match -rag '(\d+)\b' $text; string match -vi a $text; string match -e a $text
    string replace -a t T -- $text; string replace -rf '\s*([^,]+),(?=.)' '$1\n' -- $text
    string split -m1 -r ' ' -- $text | string trim -c a | string upper | string lower | string join0 | string split0
    string split -n -f1 '' $text; string sub -s 2 -l 3 -- $text; string pad -w 20 -- $text; string length -q $text
    string escape -- $text | string unescape; string escape --style=var $text; string escape --style=regex $text
    string repeat -n 2 $text; string shorten -m 5 $text; string escape --style=url $text
    printf '%s %-8s %5d %x %b\n' $text a 1 255 '\t'; echo -en "$text\n"; echo -s a b
end
set -l names a b; set names[1 2] c d; echo (command echo $names)"$(command true)" (string split , a,b)[2] >/dev/null
string match -rq '^(a|b)$' a; read -l line </dev/null; command cat </dev/null >/dev/null
math '(1 + 2) * 3 % 4 - 2 ^ 2'; math -s0 'round(7 / 2) + max(1, 2)'; random 1 9; random choice a b; seq 3
test 1 -lt 2.5 -a 2 -ge 1 -a 1 -eq 1 -a 3 -le 4 -a a != b; printf '%.2f\n' 1.5; set_color 0af; set -l; set -g | count
bind | count; bind -e ctrl-g; abbr --list; abbr -e gs; history search -n 1 a; status stack-trace; type -aq cat
begin
    set -l --unknown; test a b c
end 2>/dev/null
set_color -o -b blue brred; set_color normal; prompt_pwd; isatty stdout

set -l folder (mktemp -d)
pushd $folder; mkdir -p a/b; popd; cd $folder
printf '%s\n' 'one two' 'key=value' >a/file.txt; echo more >>a/file.txt 2>&1; true &>/dev/null
while read -l first rest
    echo $rest $first >&2
end <a/file.txt 2>/dev/null
cat a/file.txt | while read -d = -a fields
    echo $fields[-1]
end
echo 'a "b c"' | read -t one two; echo $pipestatus $status
begin
    path basename **.txt; path dirname a/*; path extension a/file.txt; path resolve a/..; path normalize a//b
    path filter -d a; path is a; path change-extension md a/file.txt; path sort b a; realpath a; pwd
end | sort | count
test -f a/file.txt -a -d a -a ! -x a/file.txt -a -e a -a -r a -a -s a/file.txt
echo 'function loaded; echo $argv; end' >loaded.fish
set -p fish_function_path $folder
eval loaded (string escape 'a b'); source loaded.fish; cat (echo a | psub)
cat /dev/null &
jobs -p; wait
complete -C 'plugin '; complete -C 'cat a/'; complete -C 'set -'; complete -e plugin
cd; rm -r $folder
