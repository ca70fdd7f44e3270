__shoal_complete brew '' '
    install     Install packages
    uninstall   Remove packages
    reinstall   Install packages again
    upgrade     Install newer versions
    update      Fetch the newest Homebrew and its lists
    outdated    List packages that have newer versions
    list        List what is installed
    leaves      List packages that no other needs
    search      Search for packages
    info        Describe packages
    home        Open the web page of a package
    deps        Show what a package needs
    uses        Show what needs a package
    link        Put the files of a package in the prefix
    unlink      Take them out again
    pin         Keep a package at its version
    unpin       Let it be upgraded again
    autoremove  Remove what nothing needs any more
    cleanup     Delete old versions and downloads
    tap         Add a repository
    untap       Remove a repository
    services    Manage background services
    bundle      Install what a Brewfile lists
    doctor      Look for problems
    config      Describe this installation
    shellenv    Print the variables for a shell
    edit        Edit a formula
    fetch       Download without installing
    ^(command brew commands --quiet 2>/dev/null)
'
__shoal_complete brew '
    -v --verbose  Print more
    -q --quiet    Print less
    -d --debug    Print what helps to find a fault
    -h --help     Show help
'
__shoal_complete brew 'install|uninstall|remove|rm|reinstall|upgrade|outdated|list|ls|search|info|fetch' '
    --formula  Work on formulae only
    --cask     Work on casks only
'
__shoal_complete brew 'install|reinstall|upgrade' '
    -s --build-from-source  Compile, though there is a bottle
    -f --force              Go on though it is installed
'
__shoal_complete brew 'install|upgrade|cleanup|autoremove|link|unlink' '-n --dry-run  Only say what would happen'
__shoal_complete brew install '--HEAD  Install the development version'
__shoal_complete brew 'upgrade|outdated' '-g --greedy  Include casks that update themselves'
__shoal_complete brew 'uninstall|remove|rm' '--zap  Delete all files of a cask, settings too'
__shoal_complete brew deps '
    --tree       Draw a tree
    --installed  Show them for all that is installed
'
__shoal_complete brew 'install|info|home|deps|uses|edit|fetch' ':(command brew formulae 2>/dev/null; command brew casks 2>/dev/null)'
__shoal_complete brew 'uninstall|remove|rm|reinstall|upgrade|outdated|list|ls|link|unlink|pin|unpin|cleanup|services \w+' \
    ':(path basename -- (command brew --prefix 2>/dev/null)/{Cellar,Caskroom}/*)  Installed'
__shoal_complete brew untap ':(command brew tap 2>/dev/null)'
__shoal_complete brew services ^list,info,run,start,stop,kill,restart,cleanup
__shoal_complete brew bundle ^install,dump,cleanup,check,list,exec,edit
