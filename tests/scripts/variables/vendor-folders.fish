### /usr/share is searched, once, whatever $XDG_DATA_DIRS says
for folders in /opt/terminal /usr/share/:/opt/terminal ''
    XDG_DATA_DIRS=$folders fish -c 'string match "/usr/share/*" $fish_complete_path $fish_function_path | count'
end
#> 2
#> 2
#> 2
