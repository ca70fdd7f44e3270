function __fish_complete_directories --description 'Complete directories: [TOKEN [DESCRIPTION]]'
    set -l description Directory
    set -q argv[2]; and set description $argv[2]
    for folder in (__shoal_complete_files $argv[1] | string match -- '*/')
        printf '%s\t%s\n' $folder $description
    end
    return 0
end
