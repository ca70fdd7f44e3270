__shoal_complete sha256sum '
    -c --check        Verify the sums listed in the files
    --ignore-missing  Pass over files that are not there
    --quiet           Name only the failures
    --status          Only set the exit status
    --strict          Fail on a malformed line
    -w --warn         Report malformed lines
    --tag             Write sums in the BSD way
    -b --binary       Mark the files as binary
    -z --zero         End lines with NUL
'
