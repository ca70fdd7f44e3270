__shoal_complete dpkg '
    -i --install=(__fish_complete_suffix .deb)   Install a package file
    -I --info=(__fish_complete_suffix .deb)      Describe a package file
    -c --contents=(__fish_complete_suffix .deb)  List what is in a package file
    -x --extract=(__fish_complete_suffix .deb)   Take the files out of one
    -r --remove=(__fish_print_packages --installed)  Remove a package
    -P --purge=(__fish_print_packages --installed)  Remove it and its configuration
    -s --status=(__fish_print_packages --installed)  Describe an installed package
    -L --listfiles=(__fish_print_packages --installed)  List its files
    -V --verify=(__fish_print_packages --installed)  Check its files
    -S --search=FILE                             Find the package that a file is from
    -l --list                                    List packages
    --configure                                  Finish setting packages up
    -a --pending                                 Take every unfinished package
    -C --audit                                   Look for half-installed packages
    --get-selections                             Print what is meant to be installed
    --print-architecture                         Print the architecture
    --add-architecture=                          Accept packages for another one
    --dry-run                                    Only say what would happen
'
