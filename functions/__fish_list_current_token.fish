function __fish_list_current_token --description 'List the folder at the cursor, or else the current one'
    set -l word (commandline --current-token --tokens-expanded)[1]
    set -l folder (path filter -d -- $word (path dirname -- $word) .)[1]
    __fish_echo ls -- $folder
end
