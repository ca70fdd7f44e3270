function __shoal_join_path_assignments --description 'Undo the multiplying of PATH=$PATH:/x, and print the words with a NUL after each'
    # A list in a word gives one assignment for each of its items. They differ only in the part that the list stood for.
    while set -q argv[1]
        set -l name (string match -r -- '^\w*PATH=' $argv[1])
        set -l count 1
        while set -q name[1]; and string match -q -- "$name*" $argv[(math $count + 1)]
            set count (math $count + 1)
        end
        if test $count -eq 1
            printf '%s\0' $argv[1]
        else
            set -l values (string replace -- $name '' $argv[..$count])
            set -l folders
            set -l column 0
            for unused in (string split : -- $values[1])
                set column (math $column + 1)
                for folder in (string split --allow-empty -f $column : -- $values)
                    contains -- $folder $folders; or set -a folders $folder
                end
            end
            printf '%s%s\0' $name (string join : -- $folders)
        end
        set -e argv[..$count]
    end
end
