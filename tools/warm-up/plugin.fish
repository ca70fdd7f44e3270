# What configurations and plugins do as they load. Both the script and the prompt of the warm-up read this first.
set -q plugin_data; or set -U plugin_data $HOME/data
set -gx EDITOR vi
set --query plugin_marks[1] || set --global plugin_marks '>' '$' \u276f
contains -- $HOME $PATH; or set -gx PATH $PATH $HOME
fish_add_path -g $HOME
alias ll 'ls -l'

function plugin_changed --on-variable PWD --on-event plugin_ready --description 'Note the folder'
    set -l parts (string split / -- $PWD)
    set -g plugin_folder (string replace -r '^(\.?.).*' '$1' -- $parts[1..-2]) $parts[-1]
end
emit plugin_ready

function plugin_item --argument-names name colour
    switch "$name"
        case status
            test $status -ne 0 -a -n "$colour" && echo -n "[$status]"
        case 'dur*' time
            printf '%s%.1fs%s' (set_color --bold $colour) (math --scale=1 "$CMD_DURATION / 1000") (set_color normal)
        case '*'
            set -l variable plugin_$name
            string join / $$variable | read -lz text
            string length --visible -- (string trim -- "$text") >/dev/null
    end
end

if status is-interactive
    abbr --add gs git status
    bind ctrl-g plugin_changed
    bind -M insert \cg plugin_changed
    function plugin_prompt --on-event fish_prompt --on-event fish_postexec
        for name in status duration folder
            plugin_item $name 00afff >/dev/null
        end
        command true &
        builtin disown $last_pid 2>/dev/null
    end
else if not functions -q plugin_item; or ! type -q cat
    exit 1
end
command -sq cat; and echo 'set -g plugin_loaded (status filename)' | source
complete -c plugin -f -n __fish_use_subcommand -s h -l help -a 'add list' -d 'A subcommand'
