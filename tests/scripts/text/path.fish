function show
    set -l result $status
    echo -- $result: (string replace -- (pwd -P) PWD $argv | string escape)
end

show (path basename a/b.c a/b/ /)
show (path basename -E a/b.tar.gz .hidden)
show (path dirname a/b a /a a//b/)
show (path extension a.tar.gz a.b/c .hidden a. ..)
show (path change-extension md a.txt b .c) (path change-extension '' a.b.c)
show (path normalize -- a//b/../c/ ./-x /../a)
show (path normalize tidy)
show (path sort f10 f9 F1) (path sort -ru --key=basename x/a y/b z/a)
count (path basename dir/two\nlines)
show (path basename '' bare)
show (printf 'a/b\nc\0d/e\0' | path basename)
show (path dirname -Z a/b c/d | string split0)

mkdir -p real/inner
touch ./-file real/tool
chmod +x real/tool
ln -s real/inner link
ln -s loop loop
touch -d @86400 real/old
show (path filter -- -file absent link loop)
show (path filter -v real absent)
show (path filter -fx real/*)
show (path filter -t link,file link loop real real/old)
show (path filter --all real link)
show (path filter --all real absent)
show (path is -d absent link)
show (path mtime real/old absent)
show (path resolve link/.. link/absent/../new loop)

show (builtin realpath link link/new)
show (builtin realpath -s link/../x)
builtin realpath absent/new 2>/dev/null
echo $status

path filter -t folder .
path sort --key=size
path change-extension
echo $status
