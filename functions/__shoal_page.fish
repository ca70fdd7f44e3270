function __shoal_page --description 'Pipe the first argument into the command that the others make'
    builtin printf %s $argv[1] | $argv[2..]
end
