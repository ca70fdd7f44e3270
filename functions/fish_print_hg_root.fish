function fish_print_hg_root --description 'Print the .hg folder of the Mercurial repository'
    set -l state (__shoal_find_upwards .hg/dirstate)
    and command --query hg
    and path dirname -- $state
end
