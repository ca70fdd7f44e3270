function __fish_complete_proc --description 'Print the names of running processes'
    command ps -A -o comm= 2>/dev/null | string trim | string replace -r '^(-|/.*/)' '' | path sort -u
end
