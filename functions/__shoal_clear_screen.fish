function __shoal_clear_screen --description 'Clear the screen, keeping what was on it in the scrollback'
    status test-terminal-feature scroll-content-up; and commandline -f scrollback-push
    commandline -f clear-screen
end
