function __fish_complete_cd --description 'Complete the directories that cd reaches through $CDPATH'
    set -l token "$(commandline -ct)"
    string match -qr -- '^(/|~|\$|\.\.?(/|$))' $token; and return 0
    for base in $CDPATH
        test "$base" -ef .; and continue
        set -l prefix (string trim -r -c / -- $base)/
        for folder in (__shoal_complete_files "$(string escape -n -- $prefix)$token")
            string match -q -- '*/' $folder; or continue
            printf '%s\tCDPATH %s\n' (string replace -- $prefix '' $folder) $base
        end
    end
    return 0
end
