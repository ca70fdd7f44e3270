function fish_sigtrap_handler --on-signal TRAP --no-scope-shadowing --description 'Stop at a breakpoint when SIGTRAP arrives'
    breakpoint
end
