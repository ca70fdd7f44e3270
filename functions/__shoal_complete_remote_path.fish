# Files on the far side are not listed: a Tab must not open a connection.
function __shoal_complete_remote_path --description 'Print the known hosts as the start of a remote path'
    string match --quiet --regex '[:/]' -- "$(commandline --current-token)"
    or __fish_complete_user_at_hosts | string replace --regex '$' ':\tHost'
end
