function __fish_anypython --description 'Print the name of an installed Python'
    for name in python3 python
        command --query $name
        and echo $name
        and return 0
    end
    return 1
end
