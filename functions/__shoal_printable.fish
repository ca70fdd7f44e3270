function __shoal_printable --description 'Print text without its control characters'
    # A name from the file system must not be able to drive the terminal.
    string replace --all --regex '[\x00-\x1f\x7f-\x9f]' '' -- "$argv"
    return 0
end
