complete open --short-option=h --long-option=help --description='Show help'
