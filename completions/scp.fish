__shoal_complete_ssh_options scp
__shoal_complete scp '
    -r          Copy directories
    -p          Keep times and permissions
    -P=         Connect to this port
    -l=         Use at most this many kilobits a second
    -3          Pass the data between two hosts through here
    -O          Use the old protocol
    -B          Never ask for a password
    -S=COMMAND  Connect with this program
'
complete scp --arguments='(__shoal_complete_remote_path)'
