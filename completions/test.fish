__shoal_complete_words test __fish_is_switch \
    -a 'Both hold' -o 'Either holds' -n 'Text is not empty' -z 'Text is empty' \
    -eq 'Numbers are equal' -ne 'Numbers differ' -gt Greater -ge 'Greater or equal' -lt Less -le 'Less or equal' \
    -ef 'Same file' -nt 'Newer file' -ot 'Older file' \
    -b 'Block device' -c 'Character device' -d Directory -e 'Path exists' -f 'Regular file' \
    -g 'Has the set-group bit' -G 'Belongs to your group' -k 'Has the sticky bit' -L 'Symbolic link' \
    -O 'Belongs to you' -p 'Named pipe' -r Readable -s 'File is not empty' -S Socket \
    -t 'Descriptor is a terminal' -u 'Has the set-user bit' -w Writable -x Executable
