source $fixtures/show.fish

### the helpers that give files, folders and commands
mkdir -p alps/peak 'a b'
touch a.md a.txt alps/map.md
complete -c dirs_only -xa '(__fish_complete_directories)'
complete -c dirs_only -l in -xa '(__fish_complete_directories (commandline -ct) Place)'
complete -c notes -xka '(__fish_complete_suffix .md)'
complete -c paths -xa '(__fish_complete_path (commandline -ct) Any)'
complete -c list -xa '(__fish_complete_list , "printf \'%s\n\' r w")'
complete -c inner -xa 'one two'
complete -c runner -xa '(__fish_complete_subcommand)'
complete -c skipper -xa '(__fish_complete_subcommand --fcs-skip=2)'
complete -c word -xa '(__fish_first_token)-(__fish_nth_token 2)-(__fish_number_of_cmd_args_wo_opts)'
show 'dirs_only a' 'dirs_only alps/' 'dirs_only --in al' 'notes a' 'notes alps/' 'paths a.' 'list ' 'list r,'
#> dirs_only a| a b/[Directory] alps/[Directory]
#> dirs_only alps/| alps/peak/[Directory]
#> dirs_only --in al| alps/[Place]
#> notes a| a.md a b/ alps/ a.txt
#> notes alps/| alps/map.md alps/peak/
#> paths a.| a.md[Any] a.txt[Any]
#> list | r w
#> list r,| r,r r,w
show 'runner inner ' 'runner -v A=1 inner t' 'skipper host inner ' 'word -v x y '
#> runner inner | one two
#> runner -v A=1 inner t| two
#> skipper host inner | one two
#> word -v x y | x-y-3
