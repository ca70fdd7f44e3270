__shoal_complete man '
    -k --apropos                   Search the descriptions
    -K --global-apropos            Search the whole text
    -f --whatis                    Print the description
    -w --where                     Print where the page is
    -a --all                       Show the page from every section
    -l --local-file=FILE           Show this file
    -s --sections=1,2,3,4,5,6,7,8  Look in these sections
    -M --manpath=DIR               Look in these directories
    -L --locale=                   Use this language
    -P --pager=COMMAND             Use this pager
    --no-hyphenation               Break no words
    :(__fish_complete_man)
'
