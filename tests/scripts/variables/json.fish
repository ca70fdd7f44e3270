# only: shoal
set -gx LIST_PATH a b
set -l odd \x1e '' \xff
set --json LIST_PATH odd missing
echo $status
