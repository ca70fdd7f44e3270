function inner
    echo *.none
end
function outer
    inner 'a b' ''
end
outer; echo $status
set -l list a
echo $list[0]; echo $status
echo $list[x]; echo $status
$nothing; echo $status
echo (echo *.none); echo $status
echo >$nothing; echo $status
for status in 1
end
function again
    again
end
again
eval 'echo ('; echo $status
