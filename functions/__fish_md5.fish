function __fish_md5 --description 'Print the MD5 sum of a file, or with -s of a string'
    set -l program (command --search md5sum gmd5sum md5)[1]
    or __shoal_complain __fish_md5 (_ "no program for MD5 sums was found")
    or return
    if test "$argv[1]" = -s
        printf %s $argv[2] | $program
    else
        $program <$argv[1]
    end | string match --regex '^[0-9a-f]{32}'
end
