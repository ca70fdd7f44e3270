function __fish_make_cache_dir --description 'Make a folder for cached files and print its path: [SUBFOLDER]'
    set -l folder (string join / -- $__fish_cache_dir $argv[1])
    command mkdir -p -m 700 -- $folder
    and echo $folder
end
