function __shoal_complete_files --description 'Print the paths that complete a token, by default the one at the cursor'
    set -q argv[1]; or set argv "$(commandline -ct | string replace -r -- '^-[^=]*=' '')"
    # A command without a name has no completions of its own, so it gets files.
    complete -C "'' $argv[1]"
end
