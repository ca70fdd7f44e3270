function __fish_cancel_commandline --description 'The old name of the cancel-commandline input function'
    commandline --function cancel-commandline
end
