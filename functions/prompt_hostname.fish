function prompt_hostname --description 'Print the name of this machine, up to the first dot'
    string replace --regex '\..*' '' -- "$hostname"
    return 0
end
