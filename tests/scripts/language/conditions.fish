### if, else, and, or and not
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
#> first
#> second
#> third
#> last
false; and echo skipped || echo also skipped; or echo reached
#> reached
false && echo no || echo yes
#> yes
true; and not true; echo $status
! false; echo $status $pipestatus
#> 1
#> 0 1
false; if false; end; echo untaken $status
#> untaken 0
{ echo braces; false }; echo $status
#> braces
#> 1
false; begin; end; echo empty $status
#> empty 1
