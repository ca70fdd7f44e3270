function __shoal_gpg_keys --description 'Print the ID and the owner of each key: [PROGRAM [LISTING OPTION]]'
    set -q argv[1]
    or set argv gpg
    set -q argv[2]
    or set argv[2] --list-keys
    command --query $argv[1]
    or return
    set -l key
    command $argv --with-colons 2>/dev/null | while read --local --list --delimiter=: fields
        switch $fields[1]
            case pub sec
                set key $fields[5]
            case uid
                printf '%s\t%s\n' "$key" (string replace --all '\x3a' : -- "$fields[10]")
        end
    end
end
