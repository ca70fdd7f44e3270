function __fish_print_modules --description 'Print the names of kernel modules'
    set -l index /lib/modules/(uname -r)/modules.dep
    test -r $index; and string match -rg '^[^:]*/([^/:]+)\.ko[^:]*:' <$index
    return 0
end
