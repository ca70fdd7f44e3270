set -l names '(path basename -- /var/lib/{dpkg/,}alternatives/*)'
__shoal_complete update-alternatives "
    --config=$names   Choose from a menu
    --display=$names  Show the choices and their priorities
    --list=$names     List the choices
    --query=$names    Describe them for a program to read
    --auto=$names     Go back to the choice with the highest priority
    --set=$names      Choose a path
    --remove=$names   Take a path off the list
"
