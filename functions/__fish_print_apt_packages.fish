function __fish_print_apt_packages --description "Print APT's packages: [--installed]"
    command --query apt-cache
    and __fish_print_packages $argv
end
