complete zipinfo --no-files --keep-order --condition="__shoal_is_at ''" --arguments='(__fish_complete_suffix .zip .jar .whl .apk .epub)'
__shoal_complete zipinfo '.+' ':(command zipinfo -1 (path resolve -- $__shoal_operands[1]) 2>/dev/null)  In the archive'
