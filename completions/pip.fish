__shoal_complete pip '
    -v --verbose          Print more
    -q --quiet            Print less
    --no-cache-dir        Use no cache
    --require-virtualenv  Refuse to work outside a virtual environment
    --proxy=              Go through this proxy
    -h --help             Show help
    install               Install packages
    uninstall             Remove packages
    download              Download packages
    wheel                 Build wheels
    list                  List installed packages
    freeze                List them as requirements
    show                  Describe installed packages
    check                 Check that their dependencies agree
    config                Read or change settings
    cache                 Manage the cache
    hash                  Print the hash of an archive
'
__shoal_complete pip 'install|uninstall|download|wheel' '-r --requirement=FILE  Take the packages listed in a file'
__shoal_complete pip 'install|download|wheel' '
    -c --constraint=FILE  Keep to the versions in a file
    -i --index-url=       Use this index
    --extra-index-url=    Use this index too
    --no-index            Use no index
    -f --find-links=FILE  Look here for archives
    --no-deps             Leave out dependencies
    --pre                 Accept pre-releases
    --only-binary=:all:   Never build these from source
    --no-binary=:all:     Always build these from source
    --require-hashes      Insist on a hash for each
    --no-build-isolation  Build with what is installed
'
__shoal_complete pip install '
    -U --upgrade       Move to the newest version
    -e --editable=DIR  Use a project where it lies
    --user             Install into your home
    -t --target=DIR    Install into this directory
    --force-reinstall  Install even what is there
    --dry-run          Only say what would happen
'
__shoal_complete pip uninstall '-y --yes  Do not ask'
__shoal_complete pip 'uninstall|show' ':(command $__shoal_words[1] freeze --all 2>/dev/null | string replace -rf "^([\w.-]+)(?:==| @ )" "\$1\t")'
__shoal_complete pip show '-f --files  List the files too'
__shoal_complete pip list '
    -o --outdated                 List those that have newer versions
    -e --editable                 List those used where they lie
    --not-required                List those that nothing depends on
    --format=columns,freeze,json  Choose the layout
'
__shoal_complete pip config ^list,get,set,unset,edit,debug
__shoal_complete pip cache ^dir,info,list,remove,purge
