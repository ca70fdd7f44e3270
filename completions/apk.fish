__shoal_complete apk '
    -U --update-cache  Fetch the lists of packages first
    --no-cache         Keep no lists or downloads
    -X --repository=   Use this repository too
    -p --root=DIR      Work on the system in this directory
    -q --quiet         Print less
    -v --verbose       Print more
'
__shoal_complete apk '' '
    add      Install packages
    del      Remove packages
    fix      Repair or reinstall packages
    update   Fetch the lists of packages
    upgrade  Install newer versions
    search   Search for packages
    info     Describe packages
    list     List packages
    policy   Show which repository has which version
    version  Compare versions
    fetch    Download packages here
    audit    List files that have changed
    cache    Manage the downloads
    stats    Count packages and files
'
__shoal_complete apk 'add|del|fix|upgrade' '-s --simulate  Only say what would happen'
__shoal_complete apk add '-t --virtual=  Gather them under this name, to remove them together'
__shoal_complete apk info '
    -L --contents       List the files of a package
    -R --depends        List what it needs
    -W --who-owns=FILE  Find the package of a file
'
__shoal_complete apk 'add|info|list|policy|fetch' ':(string match -qr "^[./~]" -- "$(commandline --current-token)"; and __fish_complete_suffix .apk; or command apk search -q 2>/dev/null)'
__shoal_complete apk 'del|fix|upgrade|version' ':(command apk info -q 2>/dev/null)  Installed'
__shoal_complete apk cache ^clean,download,sync
