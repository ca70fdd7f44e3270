printf 'function f%s; echo $argv; end\n' (seq $argv[1]) | source
f$argv[1] defined
