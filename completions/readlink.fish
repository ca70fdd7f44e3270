__shoal_complete readlink '
    -f --canonicalize           Follow every link; the last name may be missing
    -e --canonicalize-existing  Follow every link; all must exist
    -m --canonicalize-missing   Follow every link; none need exist
    -n --no-newline             Print no newline
    -v --verbose                Report errors
    -z --zero                   End lines with NUL
'
