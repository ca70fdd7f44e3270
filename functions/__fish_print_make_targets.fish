# The makefiles are read as text: asking make would run the commands in their $(shell ...).
function __fish_print_make_targets --description 'Print the targets of a makefile and of those that it includes: [FOLDER [FILE...]]'
    set -l folder "$argv[1]"
    test -n "$folder"
    or set folder .
    set -l names (string match --invert '' -- $argv[2..])
    set -q names[1]
    or set names (path filter --type=file -- $folder/{GNUmakefile,makefile,Makefile} | path basename)[1]

    set -l seen
    set -l assignments
    while set -q names[1]
        set -l file $names[1]
        set --erase names[1]
        string match --quiet '/*' -- $file
        or set file $folder/$file
        set file (path resolve -- $file)
        test -f $file -a -r $file; and not contains -- $file $seen
        or continue
        set --append seen $file

        set --append assignments (string replace --filter --regex '^(?:export\s+)?(\w+)\s*[:?]*=\s*([^#]*?)\s*(?:#.*)?$' '$1=$2' <$file)
        for list in (string replace --filter --regex '^ *[-s]?include\s+([^#]*).*' '$1' <$file)
            set --append names (__shoal_make_included $folder $list $assignments)
        end
        # A "## text" after a rule is the common way to describe it.
        for rule in (string match --regex '^[^\s#:=][^#:=]*::?(?![:=]).*' <$file)
            set -l note (string match --regex --groups-only '##\s*(.+)' -- $rule)
            string replace --regex '^\.PHONY\s*:([^#]*).*|:.*' '$1' -- $rule | string match --all --regex '\S+' |
                string match --invert --regex '^\.|[%$()\\\\]' | string replace --regex '$' (string replace --all --regex '[$\\\\]' '' -- \t$note '')[1]
        end
    end | path sort --reverse
end

# Prints the files of an include line, with plain variables and wildcards filled in: FOLDER LIST NAME=VALUE...
function __shoal_make_included --argument-names folder list
    # A value may use a variable that was set before it.
    for assignment in $argv[-1..3] CURDIR=.
        set -l pair (string split --max=1 = -- $assignment)
        set list (string replace --all -- "\$($pair[1])" "$pair[2]" $list | string replace --all -- "\${$pair[1]}" "$pair[2]")
    end
    for name in (string replace --all --regex '\$\((?:sort|wildcard) |\)' '' -- $list | string match --all --regex '\S+')
        if not string match --quiet --regex '\*' -- $name
            echo $name
            continue
        end
        set -l neighbours (path resolve -- (string match --quiet '/*' -- $name; or echo $folder/; echo)[1](path dirname -- $name))/*
        string match -- "*/$(path basename -- $name)" $neighbours
    end
end
