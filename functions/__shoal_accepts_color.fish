function __shoal_accepts_color --description 'Test, once in each shell, whether a program takes --color=auto' --argument-names program
    set -l answer __shoal_color_in_$program
    if not set -q $answer
        # Status 1 is grep's for no match, but BusyBox's for a bad option, so silence is the sign.
        set -g $answer "$(command $program --color=auto $argv[2..] 2>&1 >/dev/null)"
    end
    test -z "$$answer"
end
