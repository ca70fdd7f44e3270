__shoal_complete pyenv '' '^(command pyenv commands 2>/dev/null | string match --invert -- "-*")'
__shoal_complete pyenv '.+' ':(command pyenv completions $__shoal_operands 2>/dev/null | string match --invert -- "-*")'
