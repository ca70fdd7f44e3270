### a special variable cannot be overridden for one command
# only: shoal
status=123 echo $status
#2> fish: Tried to modify the special variable 'status' with the wrong scope
echo $status
#> 2
echo a >file | umask=077 cat
#2> fish: Tried to modify the special variable 'umask' with the wrong scope
path is file
#status 1

### a read-only variable cannot be erased
set --erase PWD
#2> set: Tried to change the read-only variable 'PWD'
set --erase --global version[1]
#2> set: Tried to change the read-only variable 'version'
set -q PWD version[1]
