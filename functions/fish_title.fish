function fish_title --description 'Print the title for the terminal' --argument-names running
    set -l words
    set -q SSH_TTY
    and set words "[$(prompt_hostname | string sub --length=10)]"

    if not set -q argv[1]
        set running (status current-command)
        contains -- "$running" fish shoal
        and set running
    end
    test -n "$running"
    and set --append words (__shoal_printable (string split \n -- $running) | string sub --length=20)
    echo -- $words (prompt_pwd --dir-length=1 --full-length-dirs=1)
end
