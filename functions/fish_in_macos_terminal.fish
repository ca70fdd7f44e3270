function fish_in_macos_terminal --description "Test whether the terminal is Apple's, with no multiplexer in between"
    test "$TERM_PROGRAM" = Apple_Terminal; and not set -q TMUX; and not set -q STY
end
