# only: shoal
source (status dirname)/fixtures/offers.fish
for name in man ssh scp
    function $name
    end
end
mkdir -p pages/man{1,5} ~/.ssh packed
touch pages/man1/zebra.1.gz pages/man5/zebra.conf.5 packed/member
set -gx MANPATH $PWD/pages
offers 'man zeb'
offers 'man 5 '

echo 'Host zebra-host *.wild' >~/.ssh/config
offers 'ssh me@zebra-'
offers 'scp zebra-'

tar -cf archive.tar packed/member
rm -r packed
offers 'tar xf archive.tar '
offers 'tar -xvf arch'
offers 'tar -cf archive.tar arch'
offers 'dd if=arch'
offers 'dd conv=sync,not'
offers 'find . -type '
offers 'ls --sort=s'
offers 'sort --output arch'
offers 'grep -r arch'
offers 'kill -TE'
offers 'chown root:roo'
