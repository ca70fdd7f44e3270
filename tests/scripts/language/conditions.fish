for n in 1 2 3 4
    if test $n = 1
        echo first
    else if test $n = 2; or test $n = 9
        echo second
    else if not test $n = 4 && true
        echo third
    else
        echo last
    end
end
false; and echo skipped || echo also skipped; or echo reached
false && echo no || echo yes
true; and not true; echo $status
! false; echo $status $pipestatus
false; if false; end; echo untaken $status
{ echo braces; false }; echo $status
false; begin; end; echo empty $status
