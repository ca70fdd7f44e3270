function prompt_login --description 'Print the user and the machine for a prompt'
    set -l chroot $debian_chroot
    if not set -q chroot[1]; and test -r /etc/debian_chroot
        read chroot </etc/debian_chroot
    end
    if test -n "$chroot"
        __shoal_paint "(chroot:$(__shoal_printable $chroot))" yellow
        printf ' '
    end

    set -l host_color $fish_color_host
    set -q SSH_TTY; and set -q fish_color_host_remote
    and set host_color $fish_color_host_remote

    set -l reset "$(set_color --reset)"
    printf '%s' (set_color $fish_color_user) "$USER" $reset @ (set_color $host_color) (prompt_hostname) $reset
end
