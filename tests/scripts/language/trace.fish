function greet
    if true
        echo "hello $argv" (echo inner)
    end
end
set fish_trace 1
for name in you
    greet $name
end
set -e fish_trace
