function __fish_is_cygwin --description 'Test whether this is Cygwin or MSYS'
    string match --quiet --regex '^(CYGWIN|MSYS|MINGW)' -- (__fish_uname)
end
