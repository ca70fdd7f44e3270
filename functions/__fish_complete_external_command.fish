function __fish_complete_external_command --description 'Print the programs that complete the current word'
    complete --do-complete="command $(commandline --current-token --cut-at-cursor)"
end
