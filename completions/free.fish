__shoal_complete free '
    -h --human     Write sizes as 1K, 2M, 3G
    -b --bytes     Count in bytes
    -k --kibi      Count in kibibytes
    -m --mebi      Count in mebibytes
    -g --gibi      Count in gibibytes
    -w --wide      Show buffers and cache apart
    -t --total     Add a total
    -s --seconds=  Repeat at this interval
    -c --count=    Repeat this many times
    :
'
