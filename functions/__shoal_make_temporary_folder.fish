function __shoal_make_temporary_folder --description 'Make a private folder and print its name' --argument-names purpose
    set -l parent (path filter --type=dir -- $TMPDIR /tmp | path normalize)[1]
    command mktemp -d -- "$parent/shoal-$purpose.XXXXXXXX"
end
