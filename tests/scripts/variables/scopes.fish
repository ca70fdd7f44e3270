### local, function and global scope
set -g v global
function show
    echo $v
end
function change
    set v changed
    set fresh function
    begin
        set -l v block
        set -f kept kept
        show
    end
    echo $kept
end
change
#> changed
#> kept
set -q fresh; or echo no leak
#> no leak
begin
    set -lx v exported
    show
    sh -c 'echo $v'
end
#> exported
#> exported
function shares --no-scope-shadowing
    set mine theirs
end
function owner
    set -l mine mine
    shares
    echo $mine
end
owner
#> theirs
