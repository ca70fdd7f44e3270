function __fish_print_commands --description "Print the names of the shell's own commands"
    begin
        builtin --names
        status list-files functions | path basename --no-extension | string match --invert '_*'
    end | path sort --unique
end
