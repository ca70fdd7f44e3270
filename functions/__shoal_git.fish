function __shoal_git --description 'Ask git about the repository that the command line names'
    __shoal_is_at '.*'
    set -l last $__shoal_operand_places[1] (count $__shoal_words)
    set -l words $__shoal_words[2..$last[1]]
    set -l location
    while set -q words[1]
        if contains -- $words[1] -C --git-dir --work-tree; and set -q words[2]
            set --append location $words[1..2]
        else
            set --append location (string match --regex -- '^--(?:git-dir|work-tree)=.*' $words[1])
        end
        set --erase words[1]
    end
    __shoal_git_query -c core.quotePath=false $location $argv
end
