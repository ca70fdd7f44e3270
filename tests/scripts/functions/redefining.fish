# Running a definition again undoes whatever happened to the function since.
function define
    function greet -d first
        echo hello
    end
end

### running a definition again undoes what happened to the function since
for change in 'functions -d second greet' 'functions -e greet' 'function greet -e ping; echo other; end' true
    define
    eval $change
    define
    emit ping
    echo (greet) (functions --details --verbose greet)[5]
end
#> hello first
#> hello first
#> hello first
#> hello first

### each definition inherits the value of its time
for value in 1 2
    function show -V value
        echo $value
    end
    show
end
#> 1
#> 2
