function __shoal_complete_apt --description 'Define the completions that apt and apt-get share' --argument-names command
    __shoal_complete $command '
        -y --yes                 Do not ask
        -s --simulate --dry-run  Only say what would happen
        -d --download-only       Download but do not install
        -f --fix-broken          Mend broken dependencies
        -t --target-release=     Prefer this release
        --no-install-recommends  Leave out recommended packages
        --install-suggests       Take suggested packages too
        --reinstall              Install even what is there
        --only-upgrade           Install nothing new
        --allow-downgrades       Accept older versions
        --purge                  Delete configuration files too
        --autoremove             Remove what nothing needs any more
        -o --option=             Set a configuration value
        -q --quiet               Print less
        update                   Fetch the lists of packages
        upgrade                  Install newer versions
        dist-upgrade             The same, adding or removing packages where needed
        install                  Install packages
        reinstall                Install packages again
        remove                   Remove packages
        purge                    Remove packages and their configuration
        autoremove               Remove what nothing needs any more
        autopurge                The same, with their configuration
        download                 Download packages here
        source                   Download the sources of packages
        build-dep                Install what it takes to build packages
        changelog                Show the changes in a package
        clean                    Delete downloaded packages
        autoclean                Delete the outdated ones
    '
    __shoal_complete $command 'remove|purge|reinstall|autoremove' ':(__fish_print_packages --installed)'
    __shoal_complete $command 'install|download|source|build-dep|changelog' ':(__shoal_apt_packages_or_files)'
end

function __shoal_apt_packages_or_files
    if string match --quiet --regex '^[./~]' -- "$(commandline --current-token)"
        __fish_complete_suffix .deb
    else
        __fish_print_packages
    end
end
