function __shoal_accounts --description 'Print the entries of the passwd or group database' --argument-names database
    if command -q getent
        command getent $database
    else if test -r /etc/$database
        string match -rv '^\s*(#|$)' </etc/$database
    end
end
