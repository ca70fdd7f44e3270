__shoal_complete flatpak '' '
    install        Install applications or runtimes
    uninstall      Remove them
    update         Install newer versions
    list           List what is installed
    search         Search the remotes
    info           Describe what is installed
    run            Run an application
    ps             List running applications
    kill           Stop one
    override       Change the permissions of an application
    mask           Keep something from being updated
    history        Show what has changed
    repair         Mend the installation
    remotes        List the remotes
    remote-add     Add a remote
    remote-delete  Remove a remote
    remote-modify  Change a remote
    remote-ls      List what a remote has
    remote-info    Describe something that it has
'
__shoal_complete flatpak 'install|uninstall|update|list|info|override|repair|remote\S*' '
    --user    Use your own installation
    --system  Use that of the machine
'
__shoal_complete flatpak 'install|uninstall|update' '-y --assumeyes  Do not ask'
__shoal_complete flatpak uninstall '
    --unused       Remove runtimes that nothing needs
    --delete-data  Delete the data of the application too
'
__shoal_complete flatpak 'run|override' '^(command flatpak list --app --columns=application,name 2>/dev/null)'
__shoal_complete flatpak 'uninstall|update|info|mask' ':(command flatpak list --columns=application,name 2>/dev/null)'
__shoal_complete flatpak kill '^(command flatpak ps --columns=application 2>/dev/null)'
__shoal_complete flatpak 'remote-(delete|modify|ls|info)' '^(command flatpak remotes --columns=name,title 2>/dev/null)'
__shoal_complete flatpak install '^(command flatpak remotes --columns=name,title 2>/dev/null; __fish_complete_suffix .flatpakref .flatpak)'
__shoal_complete flatpak '(install|remote-info) \S+' ':(command flatpak remote-ls --cached --columns=application,name -- $__shoal_operands[2] 2>/dev/null)'
