function prompt_hostname --description 'Print the name of this machine, up to the first dot'
    string split --fields=1 . -- "$hostname"
    return 0
end
