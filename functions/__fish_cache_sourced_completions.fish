function __fish_cache_sourced_completions --description 'Source the completions that a command prints, and keep them until it changes: COMMAND ARGUMENT...'
    set -l program (command --search -- $argv[1])
    or return
    set -l file (__fish_make_cache_dir sourced_completions)/(string escape --style=var -- "$program $argv[2..]" | string sub --start=-200).fish
    # The first line tells which version printed the rest.
    set -l stamp "# $(path resolve -- $program | string escape) $(path mtime -- $program)"
    if test -r "$file"; and read -l first <$file; and test "$first" = $stamp
        source $file
        return
    end
    set -l code "$(command $argv)"
    or return
    set -q file[1]
    and printf '%s\n' $stamp $code >$file.$fish_pid
    and command mv -f -- $file.$fish_pid $file
    printf '%s\n' $code | source
end
