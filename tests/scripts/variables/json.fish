# only: shoal

### lists, paths and odd bytes as JSON
set -gx LIST_PATH a b
set -l odd \x1e '' \xff
set --json LIST_PATH odd missing
#> {
#>   "LIST_PATH": {"values":["a","b"],"scope":"global","exported":true,"path":true},
#>   "odd": {"values":["\u001e","","\udcff"],"scope":"local","exported":false,"path":false}
#> }
echo $status
#> 1
