function __fish_complete_path --description 'Complete paths: [PREFIX [DESCRIPTION]]' --argument-names prefix description
    set -l paths "$prefix"*
    for path in $paths
        test -d $path; and set path $path/
        printf '%s\t%s\n' $path "$description"
    end
end
