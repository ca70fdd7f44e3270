### fish_user_paths leads PATH
fish -c '
    set -gx PATH /usr/bin /bin
    set -g fish_user_paths /one /bin
    echo $PATH
    set fish_user_paths /two
    echo $PATH
    set -e fish_user_paths
    echo $PATH
'
#> /one /bin /usr/bin
#> /two /bin /usr/bin
#> /bin /usr/bin
