function show
    set -l result $status
    echo -- $result: (string replace -- (pwd -P) PWD $argv | string escape)
end

### taking paths apart
show (path basename a/b.c a/b/ /)
#> 0: b.c b /
show (path basename -E a/b.tar.gz .hidden)
#> 0: b.tar .hidden
show (path dirname a/b a /a a//b/)
#> 0: a . / a
show (path extension a.tar.gz a.b/c .hidden a. ..)
#> 0: .gz '' '' . ''
show (path change-extension md a.txt b .c) (path change-extension '' a.b.c)
#> 0: a.md b.md .c.md a.b
show (path normalize -- a//b/../c/ ./-x /../a)
#> 0: a/c ./-x /a
show (path normalize tidy)
#> 1: tidy
show (path sort f10 f9 F1) (path sort -ru --key=basename x/a y/b z/a)
#> 0: F1 f9 f10 y/b x/a
count (path basename dir/two\nlines)
#> 1
show (path basename '' bare)
#> 1: bare
show (printf 'a/b\nc\0d/e\0' | path basename)
#> 0: b c e
show (path dirname -Z a/b c/d | string split0)
#> 0: a c

### looking at files
mkdir -p real/inner
touch ./-file real/tool
chmod +x real/tool
ln -s real/inner link
ln -s loop loop
touch -d @86400 real/old
show (path filter -- -file absent link loop)
#> 0: ./-file link
show (path filter -v real absent)
#> 0: absent
show (path filter -fx real/*)
#> 0: real/tool
show (path filter -t link,file link loop real real/old)
#> 0: link real/old
show (path filter --all real link)
#> 0:
show (path filter --all real absent)
#> 1:
show (path is -d absent link)
#> 0:
show (path mtime real/old absent)
#> 0: 86400
show (path resolve link/.. link/absent/../new loop)
#> 0: PWD/real PWD/real/inner/new PWD/loop

show (builtin realpath link link/new)
#> 0: PWD/real/inner PWD/real/inner/new
show (builtin realpath -s link/../x)
#> 0: PWD/x
builtin realpath absent/new 2>/dev/null
echo $status
#> 1

### bad arguments
path filter -t folder .
#2> path filter: Invalid type 'folder'
path sort --key=size
#2> path sort: Invalid sort key 'size'
path change-extension
#2> path change-extension: missing argument
echo $status
#> 2
