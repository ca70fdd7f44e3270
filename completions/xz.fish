__shoal_complete xz '
    -d --decompress                     Decompress
    -z --compress                       Compress
    -c --stdout                         Write to standard output
    -k --keep                           Keep the input files
    -f --force                          Overwrite, and accept links
    -l --list                           Show sizes
    -t --test                           Check for damage
    -0                                  Compress quickly
    -9                                  Compress tightly
    -e --extreme                        Spend longer for a little more
    -T --threads=                       Use this many threads; 0 for all
    -M --memlimit=                      Use at most this much memory
    -F --format=auto,xz,lzma,raw        Choose the format
    -C --check=none,crc32,crc64,sha256  Choose the checksum
    -q --quiet                          Hide warnings
    -v --verbose                        Show progress
'
