function __shoal_node_list --description 'Print the scripts, dependencies or programs of the nearest Node package' --argument-names kind
    set -l manifest (__shoal_find_upwards package.json)
    or return 0
    switch $kind
        case scripts
            __shoal_json_members $manifest scripts
        case dependencies
            __shoal_json_members $manifest dependencies devDependencies optionalDependencies peerDependencies
        case programs
            set -l programs (path dirname -- $manifest)/node_modules/.bin/*
            path basename -- $programs
    end
    return 0
end
