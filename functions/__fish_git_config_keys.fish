function __fish_git_config_keys --description 'Print the names of git settings'
    __shoal_git_list settings
end
