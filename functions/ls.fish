function ls --description 'List directory contents, in colour on a terminal'
    set -l options
    if isatty stdout
        if __shoal_accepts_color ls -d /
            set options --color=auto
            __shoal_load_ls_colors
        else if string match --quiet --regex '^(Darwin|FreeBSD|DragonFly)$' -- (__fish_uname)
            set options -G
        end
        set --append options -F
    end
    command ls $options $argv
end

function __shoal_load_ls_colors
    set -q LS_COLORS
    and return
    set -l program (command --search dircolors gdircolors)[1]
    set -q program[1]
    or return
    set -l database (path filter --type=file -- ~/.dir_colors ~/.dircolors /etc/DIR_COLORS)[1]
    set -gx LS_COLORS ($program --c-shell $database | string match --regex --groups-only "'(.*)'")
end
