function __fish_cygwin_noacl --description 'Do nothing and fail: there are no Cygwin mounts where Shoal runs'
    return 1
end
