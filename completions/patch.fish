__shoal_complete patch '
    -p --strip=0,1,2         Strip this many leading directories
    -i --input=FILE          Read the patch from a file
    -o --output=FILE         Write the result to a file
    -d --directory=DIR       Work in this directory
    -R --reverse             Undo the patch
    -N --forward             Skip what seems applied already
    --dry-run                Only say what would happen
    -b --backup              Keep the originals
    -F --fuzz=               Let this many lines of context differ
    -l --ignore-whitespace   Overlook amounts of white space
    --merge                  Write conflict markers, not reject files
    -r --reject-file=FILE    Put failed hunks here
    -E --remove-empty-files  Delete files that end up empty
    -f --force               Ask nothing
    -s --quiet --silent      Print only errors
'
