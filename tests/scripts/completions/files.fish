# only: shoal
source $fixtures/offers.fish

### manual pages, hosts and archives
for name in man ssh scp
    function $name
    end
end
mkdir -p pages/man{1,5} ~/.ssh packed
touch pages/man1/zebra.1.gz pages/man5/zebra.conf.5 packed/member
set -gx MANPATH $PWD/pages
offers 'man zeb'
#> man zeb| zebra zebra.conf
offers 'man 5 '
#> man 5 | zebra.conf

echo 'Host zebra-host *.wild' >~/.ssh/config
offers 'ssh me@zebra-'
#> ssh me@zebra-| me@zebra-host
offers 'scp zebra-'
#> scp zebra-| zebra-host:

tar -cf archive.tar packed/member
rm -r packed
offers 'tar xf archive.tar '
#> tar xf archive.tar | packed/member
offers 'tar -xvf arch'
#> tar -xvf arch| archive.tar
offers 'tar -cf archive.tar arch'
#> tar -cf archive.tar arch| archive.tar
offers 'dd if=arch'
#> dd if=arch| if=archive.tar
offers 'dd conv=sync,not'
#> dd conv=sync,not| conv=sync,notrunc
offers 'find . -type '
#> find . -type | b c d f l p s
offers 'ls --sort=s'
#> ls --sort=s| --sort=size
offers 'sort --output arch'
#> sort --output arch| archive.tar
offers 'grep -r arch'
#> grep -r arch| archive.tar
offers 'kill -TE'
#> kill -TE| -TERM
offers 'chown root:roo'
#> chown root:roo| root:root
