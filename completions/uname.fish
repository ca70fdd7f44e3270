__shoal_complete uname '
    -a --all               Print everything
    -s --kernel-name       Print the name of the kernel
    -r --kernel-release    Print its release
    -v --kernel-version    Print its build
    -n --nodename          Print the name of this machine
    -m --machine           Print the architecture
    -o --operating-system  Print the operating system
    :
'
