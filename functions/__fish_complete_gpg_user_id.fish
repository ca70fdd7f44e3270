function __fish_complete_gpg_user_id --description 'Print the owners of GnuPG keys: [PROGRAM [LISTING OPTION]]'
    __shoal_gpg_keys $argv | string replace --regex '(.*)\t(.*)' '$2\t$1'
end
