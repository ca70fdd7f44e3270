__shoal_complete tar '
    -c --create                        Make an archive
    -x --extract                       Take files out
    -t --list                          List what is in it
    -r --append                        Add files at the end
    -u --update                        Add files that are newer
    -d --diff                          Compare with the files on disk
    --delete                           Remove files from it
    -f --file=FILE                     Use this archive
    -C --directory=DIR                 Work in this directory
    -v --verbose                       Name each file
    -a --auto-compress                 Compress as the extension says
    -z --gzip                          Use gzip
    -j --bzip2                         Use bzip2
    -J --xz                            Use xz
    --zstd                             Use zstd
    -I --use-compress-program=COMMAND  Use this compressor
    -T --files-from=FILE               Read the names from a file
    --null                             Those names end with NUL
    --exclude=FILE                     Skip what matches this
    -X --exclude-from=FILE             Skip what matches patterns in this
    --exclude-vcs                      Skip the files of version control
    --wildcards                        Take member names as wildcards
    --strip-components=                Strip this many leading directories
    --transform=                       Rename with a sed expression
    --one-top-level                    Extract into a new directory
    -O --to-stdout                     Extract to standard output
    -k --keep-old-files                Never overwrite
    -p --preserve-permissions          Keep permissions exactly
    --no-same-owner                    Extract as yourself
    --numeric-owner                    Use numbers for owners
    --owner=USER                       Record this owner
    --group=GROUP                      Record this group
    --mtime=                           Record this time
    --sort=none,name,inode             Add files in this order
    -h --dereference                   Store what links point to
    -P --absolute-names                Keep a leading slash
    -S --sparse                        Store holes compactly
    --xattrs                           Keep extended attributes
    --one-file-system                  Stay on one file system
    --remove-files                     Delete files once they are stored
    -H --format=gnu,pax,ustar,v7       Choose the format
'
complete tar --no-files --condition='__shoal_tar_archive >/dev/null' \
    --arguments='(command tar -tf (__shoal_tar_archive) 2>/dev/null)' --description='In the archive'

# Prints the archive, when the command reads one. A full path keeps tar from seeing a host name in it.
function __shoal_tar_archive
    set -l words (commandline --current-process --cut-at-cursor --tokens-expanded)[2..]
    set -q words[1]
    and set words[1] (string replace --regex -- '^(?!-)' - $words[1])
    string match --quiet --regex -- '^(-[a-zA-Z]*[xt][a-zA-Z]*|--extract|--list|--delete)$' $words
    or return 1

    set -l option (string match --regex -- '^(?:-[a-zA-Z]*f[a-zA-Z]*|--file)$' $words)[1] --file
    set -l index (contains --index -- $option[1] $words)
    set -l archive (string replace --filter --regex -- '^--file=' '' $words)
    set -q index[1]
    and set archive $words[(math $index + 1)]
    path filter --type=file -- $archive[1] | path resolve | string match '*'
end
