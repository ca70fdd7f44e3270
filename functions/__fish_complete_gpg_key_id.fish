function __fish_complete_gpg_key_id --description 'Print the IDs of GnuPG keys: [PROGRAM [LISTING OPTION]]'
    __shoal_gpg_keys $argv
end
