__shoal_complete dnf '
    -y --assumeyes                     Do not ask
    --refresh                          Fetch the lists of packages first
    -C --cacheonly                     Use only the lists that are here
    --enablerepo=(__shoal_dnf_repos)   Use this repository too
    --disablerepo=(__shoal_dnf_repos)  Leave out this repository
    --repo=(__shoal_dnf_repos)         Use only this repository
    --releasever=                      Act as for this release
    -q --quiet                         Print less
'
__shoal_complete dnf '' '
    install       Install packages
    remove        Remove packages
    reinstall     Install packages again
    upgrade       Install newer versions
    downgrade     Install older versions
    distro-sync   Match the versions in the repositories
    autoremove    Remove what nothing needs any more
    check-update  List packages that have newer versions
    search        Search for packages
    info          Describe packages
    list          List packages
    provides      Find the package of a file
    repolist      List the repositories
    repoquery     Ask about the packages in them
    group         Work on groups of packages
    history       Show or undo transactions
    swap          Replace one package with another
    clean         Delete cached data
    makecache     Fetch the lists of packages
'
__shoal_complete dnf 'remove|erase|reinstall|upgrade|update|downgrade|distro-sync' ':(command rpm -qa --queryformat "%{NAME}\n" 2>/dev/null)  Installed'
__shoal_complete dnf 'install|info|list|swap|repoquery' ':(__shoal_dnf_available)'
__shoal_complete dnf clean :all,packages,metadata,dbcache,expire-cache
__shoal_complete dnf history ^list,info,undo,redo,rollback
__shoal_complete dnf group ^list,info,install,remove,upgrade

function __shoal_dnf_repos
    for file in /etc/yum.repos.d/*.repo
        string match --regex --groups-only '^\[(.*)\]' <$file
    end
end

function __shoal_dnf_available
    set -l token "$(commandline --current-token)"
    if string match --quiet --regex '^[./~]' -- $token
        __fish_complete_suffix .rpm
    else if string match --quiet --regex '^\w' -- $token
        command dnf --cacheonly --quiet repoquery --queryformat '%{name}\n' "$token*" 2>/dev/null </dev/null
    end
end
