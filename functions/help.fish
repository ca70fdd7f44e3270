# In fish this is a function, and scripts copy it to wrap it.
function help --description 'Show the manual'
    builtin help $argv
end
