function __fish_parent_directories --description 'List a directory and those above it, without the root' --argument-names directory
    while string match --quiet --regex '[^/]' -- "$directory"; and test $directory != .
        printf '%s\n' $directory
        set directory "$(path dirname -- $directory)"
    end
    return 0
end
