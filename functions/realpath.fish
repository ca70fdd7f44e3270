# The system's program has more options than the builtin, so it comes first.
function realpath
    if command --query realpath
        command realpath $argv
    else
        builtin realpath $argv
    end
end
