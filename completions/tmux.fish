__shoal_complete tmux '' '
    -L=              Use the server of this name
    -S=FILE          Use the server at this socket
    -f=FILE          Read this configuration
    -u               Assume UTF-8
    -2               Assume 256 colours
    -V               Show the version
    new-session      Start a session
    attach-session   Join a session
    detach-client    Leave a session running
    switch-client    Move to another session
    list-sessions    List the sessions
    has-session      Test for a session
    rename-session   Rename a session
    kill-session     End a session
    kill-server      End every session
    new-window       Open a window
    list-windows     List the windows
    select-window    Go to a window
    rename-window    Rename a window
    kill-window      Close a window
    split-window     Divide a pane
    list-panes       List the panes
    select-pane      Go to a pane
    resize-pane      Change the size of a pane
    kill-pane        Close a pane
    select-layout    Arrange the panes
    send-keys        Type into a pane
    capture-pane     Copy the text of a pane
    display-message  Show or print a message
    set-option       Change an option
    show-options     Show options
    bind-key         Bind a key
    list-keys        List the bindings
    source-file      Run the commands in a file
    ^(__shoal_tmux_commands)
'
__shoal_complete tmux 'a|at|attach|attach-session|switchc|switch-client|has|(has|rename|kill)-session|new-window|neww|list-windows|lsw' '-t=(__shoal_tmux_list sessions "#S" "#{session_windows} windows")  Use this session'
__shoal_complete tmux '(select|rename|kill)-window|select-layout|list-panes' '-t=(__shoal_tmux_list windows "#S:#I" "#W" -a)  Use this window'
__shoal_complete tmux '(select|resize|kill|capture)-pane|split-window|send|send-keys' '-t=(__shoal_tmux_list panes "#S:#I.#P" "#{pane_current_command}" -a)  Use this pane'
__shoal_complete tmux 'a|at|attach|attach-session' '
    -d  Detach other clients
    -r  Only watch
    :
'
__shoal_complete tmux 'new|new-session' '
    -s=  Give the session this name
    -A   Join it if it exists
'
__shoal_complete tmux 'new|new-session|neww|new-window' '-n=  Give the window this name'
__shoal_complete tmux 'new|new-session|neww|new-window|splitw|split-window' '
    -d      Stay where you are
    -c=DIR  Start in this directory
    :(__shoal_complete_inner_command 2)
'
__shoal_complete tmux 'splitw|split-window' '
    -h   Put the panes side by side
    -v   Put one above the other
    -l=  Give the new pane this size
'
__shoal_complete tmux 'capture-pane|display-message' '-p  Write to standard output'
__shoal_complete tmux 'set|set-option|show|show-options' '
    -g  Use the global options
    -w  Use the options of the window
    -s  Use the options of the server
'
__shoal_complete tmux '(set|show)(w|-options?|-window-options?)?' '^(__shoal_tmux_options)'
__shoal_complete tmux 'set(w|-option|-window-option)? \S+' '^(__shoal_manual_terms tmux OPTIONS $__shoal_operands[2])'
complete tmux --condition='__shoal_is_at ".+"; and string match --quiet -- - "$(commandline --current-token)"' --arguments='(__shoal_tmux_flags)'
__shoal_complete tmux select-layout ^even-horizontal,even-vertical,main-horizontal,main-vertical,tiled

function __shoal_tmux_list --argument-names kind name description
    set -l before $__shoal_words[2..$__shoal_operand_places[1]]
    command tmux $before[..-2] list-$kind $argv[4..] -F $name\t$description 2>/dev/null
end

# Any command may start a server, so this one gets a server of its own, which reads no configuration and ends at once.
function __shoal_tmux_usage
    set -q __shoal_tmux_usage_lines[1]
    or set -g __shoal_tmux_usage_lines (command tmux -L shoal-completion -f /dev/null list-commands 2>/dev/null)
    string join \n -- $__shoal_tmux_usage_lines
end

function __shoal_tmux_commands
    __shoal_tmux_usage | string match --regex '^[a-z-]+(?= )'
    __shoal_tmux_usage | string replace --filter --regex '^(\S+) \((\S+)\).*' '$2\t$1'
end

function __shoal_tmux_flags
    set -l name (string escape --style=regex -- $__shoal_operands[1])
    set -l usage (__shoal_tmux_usage | string match --regex "^(?:$name |\S+ \($name\)).*")
    string match --regex --groups-only '\[-(\w+)\]' -- "$usage" | string split '' | string replace --regex '^' -
    string match --all --regex '\[-\w [^]]+' -- "$usage" | string replace --regex '^\[(..) ' '$1\t'
end

function __shoal_tmux_options
    __shoal_manual_terms tmux OPTIONS | string match --invert --regex '^(set|show)-options?\t'
    or for scope in -s -g -gw
        command tmux show-options $scope 2>/dev/null | string match --regex '^[\w@-]+'
    end
end
