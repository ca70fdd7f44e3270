function __fish_print_pacman_packages --description "Print pacman's packages: [--installed]"
    argparse i/installed -- $argv
    and command --query pacman
    or return
    set -l listing -Slq
    set -q _flag_installed
    and set listing -Qq
    command pacman $listing 2>/dev/null | string replace --regex '$' '\tPackage'
end
