function __fish_print_hostnames --description 'Print the host names in /etc/hosts, /etc/fstab and the files of ssh'
    begin
        if test -r /etc/hosts
            string replace -r '#.*' '' </etc/hosts | string replace -rf '^\s*(?!0\.0\.0\.0\s)\S+\s+' '' | string match -ra '\S+'
        end
        test -r /etc/fstab; and string match -rg '^\s*([\w.-]+):/' </etc/fstab

        set -l known_hosts ~/.ssh/known_hosts{,2} /etc/ssh/ssh_known_hosts{,2}
        for file in (__shoal_ssh_config_files ~/.ssh/config /etc/ssh/ssh_config)
            string replace -rfi '^\s*Host[\s=]+([^#]*).*' '$1' <$file | string match -ra '[^\s"]+'
            set -a known_hosts (string replace -rfi '^\s*(?:User|Global)KnownHostsFile[\s=]+' '' <$file | string match -ra '\S+' | string replace -r '^~/' ~/)
        end
        for file in (path filter -fr -- $known_hosts)
            string match -rg '^(?:@\S+\s+)?([^\s#|@]\S*)' <$file | string split , | string replace -r '^\[(.*)\]:\d+$' '$1'
        end
    end | string match -rv '[*?!]' | path sort -u
    return 0
end
