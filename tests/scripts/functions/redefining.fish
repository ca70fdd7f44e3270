# Running a definition again undoes whatever happened to the function since.
function define
    function greet -d first
        echo hello
    end
end
for change in 'functions -d second greet' 'functions -e greet' 'function greet -e ping; echo other; end' true
    define
    eval $change
    define
    emit ping
    echo (greet) (functions --details --verbose greet)[5]
end

for value in 1 2
    function show -V value
        echo $value
    end
    show
end
