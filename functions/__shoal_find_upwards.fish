function __shoal_find_upwards --description 'Print the nearest of the named files, looking here and above'
    # Version control programs resolve links before they look.
    set -l directory "$(builtin pwd -P 2>/dev/null)"
    set -l parents ''
    for part in (string split --no-empty / -- $directory)
        set --prepend parents $parents[1]/$part
    end
    set -l names /$argv
    for parent in $parents
        path filter -- $parent$names
        and return 0
    end
    return 1
end
