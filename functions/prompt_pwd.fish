function prompt_pwd --description 'Print the working directory, shortened for a prompt'
    argparse --name=prompt_pwd h/help d/dir-length= D/full-length-dirs= -- $argv
    or return
    if set -q _flag_help
        __fish_print_help prompt_pwd
        return 0
    end

    set -l length $_flag_dir_length $fish_prompt_pwd_dir_length 1
    set -l whole $_flag_full_length_dirs $fish_prompt_pwd_full_dirs 1
    set whole (string match --regex '^\d{1,4}$' -- $whole)[1]
    set -q argv[1]
    or set argv $PWD

    for directory in $argv
        set directory (__shoal_printable (__fish_unexpand_tilde $directory))
        if string match --quiet --regex '^0*[1-9]\d{0,3}$' -- $length[1]
            # A leading dot is free. A component is cut when enough others follow it.
            set directory (string replace --all --regex -- \
                "(?<![^/])(\.?[^/]{$length[1]})[^/]*(?=(?:/[^/]*){$whole,}\$)" '$1' $directory)
        end
        printf '%s\n' $directory
    end
end
