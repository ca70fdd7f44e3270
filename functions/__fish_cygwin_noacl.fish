function __fish_cygwin_noacl --description 'Test whether a path is on a Cygwin mount that only pretends to have permissions'
    # Shoal does not run under Cygwin.
    return 1
end
