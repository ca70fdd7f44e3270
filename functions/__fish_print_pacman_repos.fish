function __fish_print_pacman_repos --description "Print pacman's repositories"
    command --query pacman-conf
    and command pacman-conf --repo-list 2>/dev/null
end
