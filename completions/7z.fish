__shoal_complete 7z '' '
    a  Add files to an archive
    d  Delete files from it
    e  Extract files, without their directories
    x  Extract files
    l  List what is in it
    t  Check it for damage
    u  Update files in it
'
__shoal_complete 7z '[dexlt] .+' ':(command 7z l -ba -slt -p (path resolve -- $__shoal_operands[2]) 2>/dev/null </dev/null | string replace --filter --regex "^Path = " "")  In the archive'
