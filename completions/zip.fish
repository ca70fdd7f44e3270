__shoal_complete zip '
    -r       Go into directories
    -u       Add what is new or changed
    -f       Refresh only what is in it already
    -d       Remove files from it
    -m       Delete files once they are stored
    -j       Leave out the directories in names
    -x=FILE  Skip what matches this
    -i=FILE  Take only what matches this
    -y       Store links as links
    -e       Encrypt
    -0       Do not compress
    -9       Compress tightly
    -T       Check the result
    -q       Print nothing
    -v       Print more
'
