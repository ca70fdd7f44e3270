function __fish_argcomplete_complete --description 'Print what a Python program that uses argcomplete offers for the command line: COMMAND...'
    set -lx COMP_LINE "$(commandline --current-process --cut-at-cursor)"
    set -lx COMP_POINT (string length -- $COMP_LINE)
    set -lx _ARGCOMPLETE 1
    set -lx _ARGCOMPLETE_SHELL fish
    set -lx _ARGCOMPLETE_IFS \n
    set -lx _ARGCOMPLETE_DFS \t
    set -lx _ARGCOMPLETE_SUPPRESS_SPACE 1
    # The answer comes on descriptor 8, and debugging output on 9.
    $argv 8>&1 9>/dev/null >/dev/null 2>/dev/null </dev/null
end
