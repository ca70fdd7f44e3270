function setenv --description 'Set an environment variable as csh does'
    if not set -q argv[1]
        command env
    else if set -q argv[3]
        __shoal_complain setenv (_ "Too many arguments")
    else if not string match --quiet --regex '^\w+$' -- $argv[1]
        __shoal_complain setenv (_ "Variable name must contain alphanumeric characters")
    else
        export "$argv[1]=$argv[2]"
    end
end
