__shoal_complete touch '
    -a                   Change only the access time
    -m                   Change only the modification time
    -c --no-create       Make no new files
    -d --date=           Use this time, written freely
    -t=                  Use this time, as YYYYMMDDhhmm
    -r --reference=FILE  Use the times of this file
    -h --no-dereference  Change a link, not its target
'
