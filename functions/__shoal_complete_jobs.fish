function __shoal_complete_jobs --description "Print this shell's jobs as %N, each with its command, and their process IDs"
    jobs 2>/dev/null | string replace -rf '^(\d+)\t.*\t' '%$1\t'
    __fish_complete_job_pids
end
