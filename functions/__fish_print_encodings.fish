function __fish_print_encodings --description 'Print the character encodings that iconv knows'
    command -q iconv; and command iconv -l | string match -ra '[^\s,/]+'
end
