# only: shoal

### exported variables and the folder are taken over, and nothing else
mkdir 'sub folder'
set -gx GONE 1
set -gx KEPT a b
set level $SHLVL
echo 'export NEW="$1|$2|$#" EMPTY= PATH=/first:$PATH; unset GONE; plain=1; f() { :; }; export -f f
declare -ax array=(1 2); export valueless; cd "sub folder"; echo printed; echo warned >&2' >setup.sh
source --bash setup.sh 'a b' --c
echo $status $NEW (count $EMPTY) $PATH[1] (count $KEPT) (path basename $PWD)
set -q GONE plain array valueless; echo $status
test $SHLVL = $level; and sh -c 'echo $NEW'
#> printed
#> 0 a b|--c|2 1 /first 2 sub folder
#> 4
#> a b|--c|2
#2> warned

### any bytes survive, in any locale
set value (printf (printf '\\\\%o' (seq 255))'é\ndeclare -x FAKE="1"\n\n' | string collect -N)
for locale in C C.UTF-8
    for text in $value 'a"$`\\b\'!é'
        set -e COPY
        printf %s. $text >value
        LC_ALL=$locale source --bash <<<'export COPY=$(<value); COPY=${COPY%.}'
        test "$COPY" = "$text"; echo $status $FAKE
    end
end
#> 0
#> 0
#> 0
#> 0

### the status is the file's, however it ends
source --bash <<<'export A=1; return 3'; echo $status $A
source --bash <<<'export A=2; exit 4'; echo $status $A
source --bash <<<'set -eu; export A=3; false; export A=no'; echo $status $A
source --bash <<<'trap "echo own trap" EXIT; export A=4'; echo $status $A
#> 3 1
#> 4 2
#> 1 3
#> own trap
#> 0 4

### the file may change bash as it likes
source --bash <<'END'
IFS=x; set -o posix -f; printf() { :; }; pwd() { :; }
exec 3>&- 4>/dev/null 9>/dev/null >/dev/null
export A=axb PATH=
END
echo $A
#> axb

### nothing is taken over from a bash that was replaced or killed
source --bash <<<'export A=1; exec true'; echo $status $A
source --bash <<<'export A=1; kill $$' 2>/dev/null; echo $status $A
#> 1
#> 143
#2> source: bash ended without telling its variables, so none were changed

### a file is not looked for in PATH
mkdir bin; echo 'export A=1' >bin/setup.sh
PATH=bin:"$PATH" source --bash setup.sh 2>/dev/null; echo $status $A
PATH= source --bash bin/setup.sh; echo $status
#> 1
#> 127
#2> source: --bash needs the program bash, which was not found

### read-only variables are refused, and universal ones are not erased
set shell (status fish-path)
$shell -c source <<'END'
set -Ux SHARED 1
source --bash <<<'export version=1 A=2; unset SHARED'; echo $status $A
set -qU SHARED; echo $status
END
#> 1 2
#> 0
#2> source: The variable 'SHARED' cannot be changed in this shell
#2> source: The variable 'version' cannot be changed in this shell

### a program left in the background does not hold it up
source --bash <<<'sleep 30 >/dev/null 2>&1 </dev/null & export AGENT=$!'
kill $AGENT; echo $status
#> 0
