function __fish_complete_command --description 'Complete the name of a command'
    complete -C -- "$(commandline -ct | string replace -r -- '^-[^=]*=' '')"
end
