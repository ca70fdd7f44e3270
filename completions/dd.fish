__shoal_complete dd ':(__shoal_dd_operands)'

function __shoal_dd_operands
    string match --quiet --regex '^(?<key>\w+)=(?<value>.*)' -- "$(commandline --current-token)"
    set -l earlier "$(string match --regex '^.*,' -- "$value")"
    switch "$key"
        case if of
            __fish_complete_path $value | string replace --regex '^' $key=
        case status
            printf '%s\n' status={none,noxfer,progress}
        case conv
            printf '%s\n' conv=$earlier{notrunc,noerror,sync,fsync,fdatasync,sparse,excl,nocreat,lcase,ucase,swab}
        case iflag oflag
            printf '%s\n' $key=$earlier{append,direct,dsync,sync,fullblock,nonblock,nocache,nofollow}
        case ''
            printf '%s=\t%s\n' if 'Read this file' of 'Write this file' bs 'Size of a block' count 'Copy this many blocks' \
                skip 'Blocks of input to pass over' seek 'Blocks of output to pass over' status 'How much to report' \
                conv Conversions iflag 'Ways of reading' oflag 'Ways of writing'
    end
end
