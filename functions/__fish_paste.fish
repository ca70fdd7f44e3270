function __fish_paste --description 'Insert text as if it had been pasted'
    # The input function reads this variable.
    set -l pasted "$argv"
    commandline -f __shoal-paste
end
