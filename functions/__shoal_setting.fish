function __shoal_setting --description 'Print the named variable, or the other arguments when it is not set'
    set -q $argv[1]
    and set argv $argv[1] $$argv[1][1..]
    string join \n -- $argv[2..]
    return 0
end
