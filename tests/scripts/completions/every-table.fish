# only: shoal
# Every row of every table is accepted, and no file starts a program as it loads.
set -g PATH
for file in (status list-files completions)
    status get-file $file | source
end

set -l tables 0
for key in (set --names | string replace --filter __shoal_waiting_tables_ '')
    set -l lists __shoal_waiting_{places,reaches,tables}_$key
    set -l index 0
    for table in $$lists[3]
        set index (math $index + 1)
        __shoal_complete_rows $key $$lists[1][$index] $$lists[2][$index] $table
        # A place that is not a valid pattern would say so here.
        string match --quiet --regex -- $$lists[2][$index] ''
    end
    set tables (math $tables + $index)
end
for key in (set --names | string replace --filter __shoal_waiting_options_ '')
    set -l list __shoal_waiting_options_$key
    for table in $$list
        __shoal_complete_rows $key '' '.*' $table
        set tables (math $tables + 1)
    end
end
test $tables -gt 200
and echo loaded
