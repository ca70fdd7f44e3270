for i in (seq $argv[1])
    set -a TOOLPATH /opt/$i
end
count $TOOLPATH
