function prompt_pwd --description 'Print the working directory, shortened for a prompt'
    not set -q argv[1]
    or argparse --name=prompt_pwd h/help d/dir-length= D/full-length-dirs= -- $argv
    or return
    if set -q _flag_help
        __fish_print_help prompt_pwd
        return 0
    end

    set -l length $_flag_dir_length $fish_prompt_pwd_dir_length 1
    set -l whole $_flag_full_length_dirs $fish_prompt_pwd_full_dirs 1
    set -q argv[1]
    or set argv $PWD
    __shoal_shorten_paths $length[1] $whole[1] $argv
end
