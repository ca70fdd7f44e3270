# only: shoal
function words
    echo (complete --do-complete=$argv | string split --fields=1 \t)
end

### git lists the newest local branch first, and commits with their subjects
git init -q -b main
for step in main:1 zebra:3 apple:2
    set step (string split : $step)
    git switch -q -C $step[1]
    GIT_COMMITTER_DATE="@170000000$step[2] +0000" git -c user.name=A -c user.email=a@example.invalid commit -q --allow-empty -m "on $step[1]"
end
git switch -q main
complete -C 'git switch ' | string split --fields=1 \t
#> zebra
#> apple
#> main
complete -C 'git revert ' | head -n 1 | string split --fields=2 \t
#> on main
complete -C 'git cherry-pick ' | string match --regex 'on \w+$' | sort
#> on apple
#> on zebra

### make follows includes through variables and wildcards
function make; end
mkdir parts
printf '%s\n' 'DIR := parts' 'include $(DIR)/one.mk' '-include $(wildcard parts/*.rules)' >Makefile
echo first: >parts/one.mk
echo second: >parts/two.rules
words 'make '
#> first second

### cargo knows the main binary
function cargo; end
mkdir src
touch src/main.rs
printf '[package]\nname = "whole"\n' >Cargo.toml
words 'cargo run --bin '
#> whole

### kill takes a signal's number
complete -C 'kill -9' | string replace \t ': '
#> -9: KILL

### ssh's settings and their values come from the manual
function ssh; end
mkdir -p man/man5
set -x MANPATH $PWD/man
printf '%s\n' '.Sh DESCRIPTION' .Bl '.It Cm Zeal' 'Valid arguments are low or high.' .El >man/man5/ssh_config.5
words 'ssh -o Ze'
#> Zeal=
words 'ssh -o Zeal='
#> Zeal=high Zeal=low

### tools of other systems offer what their stand-ins list
mkdir bin
set --prepend PATH $PWD/bin
function stand_in --argument-names program answer
    printf '#!/bin/sh\nprintf "%s"\n' $answer >bin/$program
    chmod +x bin/$program
end
stand_in pacman 'vim 9.1\n'
words 'pacman -Rs v'
#> vim
words 'pacman -R --rec'
#> --recursive
stand_in nix 'normal\nflake\tManage flakes\n'
words 'nix fl'
#> flake
stand_in apk 'curl\n'
words 'apk del '
#> curl
stand_in brew 'wget\n'
words 'brew install w'
#> wget
stand_in flatpak 'org.example.App\tApp\n'
words 'flatpak run '
#> org.example.App
stand_in dnf 'htop\n'
words 'dnf install h'
#> htop
stand_in terraform ''
printf '%s\n' 'resource "null_resource" "one" {' 'output "address" {' >main.tf
words 'terraform state show '
#> null_resource.one
words 'terraform output '
#> address

### a command's completions are kept until it changes
mkdir bin
set --prepend PATH $PWD/bin
printf '#!/bin/sh\necho ran >&2; echo "echo sourced"\n' >bin/tool
chmod +x bin/tool
__fish_cache_sourced_completions tool completion
#2> ran
#> sourced
__fish_cache_sourced_completions tool completion
#> sourced
touch -t 200001010000 bin/tool
__fish_cache_sourced_completions tool completion
#2> ran
#> sourced
