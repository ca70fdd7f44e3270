set -l toolchains '(path basename -- (set -q RUSTUP_HOME; and echo $RUSTUP_HOME; or echo ~/.rustup)/toolchains/*; string split , stable,beta,nightly)'
__shoal_complete rustup '
    -v --verbose  Print more
    -q --quiet    Show no progress
    -h --help     Show help
    show          Show the toolchains
    update        Update toolchains
    check         Look for updates
    default       Choose the usual toolchain
    toolchain     Manage toolchains
    target        Manage the systems that you can build for
    component     Manage the parts of a toolchain
    override      Choose a toolchain for a directory
    run           Run a command with a toolchain
    which         Print where a program is
    doc           Open the documentation
    self          Manage rustup itself
    set           Change a setting
    completions   Print completions for a shell
'
__shoal_complete rustup toolchain ^list,install,uninstall,link
__shoal_complete rustup 'target|component' ^list,add,remove
__shoal_complete rustup override ^list,set,unset
__shoal_complete rustup self ^update,uninstall
__shoal_complete rustup 'update|default|run|toolchain (install|uninstall)|override set' "^$toolchains"
__shoal_complete rustup 'component (add|remove)' ':(__shoal_rustup_components)'
__shoal_complete rustup 'target (add|remove)' ':(command rustc --print target-list 2>/dev/null)'
__shoal_complete rustup '(target|component) list' '--installed  List only what is installed'
__shoal_complete rustup 'run \S+' ':(__shoal_complete_inner_command 3)'

# The list has each name once for every system, with the system after it.
function __shoal_rustup_components
    set -l installed (contains remove $__shoal_operands; and echo --installed)
    RUSTUP_AUTO_INSTALL=0 command rustup component list $installed 2>/dev/null |
        string replace --regex '^(rust-std)-.*|-(?:[a-z]+\d|arm|powerpc|mips)\w*-.*| \(.*' '$1'
end
