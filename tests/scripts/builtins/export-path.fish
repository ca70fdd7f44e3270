set -gx MYPATH /a '/b c' /d
### a list in an exported path is joined as in bash
# only: shoal
export MYPATH=$MYPATH:/x
echo "$MYPATH"
#> /a:/b c:/d:/x
export ONE=1 MYPATH=/y:$MYPATH:/z TWO='2 2'
echo "$MYPATH" $ONE $TWO
#> /y:/a:/b c:/d:/x:/z 1 2 2

### two lists in one value
# only: shoal
set -g more /m /n
export MYPATH=$more:$MYPATH OTHERPATH=$MYPATH
echo "$MYPATH $OTHERPATH"
#> /m:/n:/a:/b c:/d /a:/b c:/d

### other variables take the last value
export NAME=1 NAME=2 MYPATH=/q
echo $NAME $MYPATH
#> 2 /q
