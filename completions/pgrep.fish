__shoal_complete_process_search pgrep
__shoal_complete pgrep '
    -l --list-name    Show the name of each
    -a --list-full    Show the command line of each
    -d --delimiter=   Put this between the IDs
    -v --inverse      List those that do not match
    -w --lightweight  List threads
'
