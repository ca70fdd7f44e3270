__shoal_complete unzip '
    -l      List what is in it
    -t      Check for damage
    -d=DIR  Extract into this directory
    -p      Extract to standard output
    -o      Overwrite without asking
    -n      Never overwrite
    -u      Extract what is new or changed
    -j      Leave out the directories in names
    -x      Skip the names that follow
    -q      Print less
    -v      List in detail
'
complete unzip --no-files --keep-order --condition="__shoal_is_at ''" --arguments='(__fish_complete_suffix .zip .jar .whl .apk .epub)'
__shoal_complete unzip '.+' ':(command unzip -Z1 (path resolve -- $__shoal_operands[1]) 2>/dev/null)  In the archive'
