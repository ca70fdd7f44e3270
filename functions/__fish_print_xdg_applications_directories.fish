function __fish_print_xdg_applications_directories --description 'Print the folders that hold desktop entries'
    set -l own (string match --regex '.+' -- $XDG_DATA_HOME; or echo ~/.local/share)
    set -l shared (string split --no-empty : -- $XDG_DATA_DIRS)
    set -q shared[1]
    or set shared /usr/local/share /usr/share
    path filter --type=dir -- (path normalize -- {$own,$shared}/applications) | path sort --unique
end
