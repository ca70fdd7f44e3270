# only: shoal

### listing, choosing and saving themes
mkdir -p $__fish_config_dir/themes
echo '# name: Mine
fish_color_quote "yellow" --bold # shared by both
[light]
fish_color_command black
[dark]
fish_color_command white
fish_color_param (touch ran) $HOME *' >$__fish_config_dir/themes/mine.theme

fish_config theme list | string match -r '^(?:default|mine|none)$'
#> default
#> mine
#> none
set -g fish_color_option red
set -g fish_color_of_a_plugin blue
fish_config theme choose default
fish_config theme choose mine --color-theme=dark
echo 'choosing resets every colour, and expands nothing:'
#> choosing resets every colour, and expands nothing:
fish_config theme dump | tee $__fish_config_dir/themes/dumped.theme
#> fish_color_command white
#> fish_color_of_a_plugin blue
#> fish_color_param '(touch' 'ran)' '$HOME' '*'
#> fish_color_quote yellow --bold
count ran*
#> 0
echo $fish_color_command
#> white --theme=mine

echo 'a dump loads again:'
#> a dump loads again:
set -l before (fish_config theme dump)
fish_config theme choose nord
fish_config theme choose dumped
test "$before" = "$(fish_config theme dump | string join ' ')"; and echo same
#> same

echo 'older names:'
#> older names:
fish_config theme choose 'Solarized Light'
echo $fish_color_normal
#> 657b83 --theme=solarized

echo 'faults:'
#> faults:
printf '%s\n' 'fish_color_end green' 'PATH /nowhere' "fish_color_error 'red" '[dusk]' 'fish_color_end blue' \
    >$__fish_config_dir/themes/faulty.theme
fish_config theme choose faulty 2>&1 | string replace $__fish_config_dir/ ''
echo $pipestatus[1] $fish_color_end
#> themes/faulty.theme (line 2): Expected a fish_color_ or fish_pager_color_ variable
#> themes/faulty.theme (line 3): A quote is not closed
#> themes/faulty.theme (line 4): Expected [light], [dark] or [unknown]
#> 1 green --theme=faulty
fish_config theme choose nowhere 2>&1 | string replace $__fish_config_dir/ ''
#> No such theme: nowhere
#> Searched themes and `status list-files themes`
fish_config theme choose mine --color-theme=unknown 2>&1
#> fish_config theme: the theme 'mine' has no [unknown] section
fish_config theme dump extra 2>&1
#> Too many arguments
fish_config theme bogus 2>&1
#> No such command: bogus
fish_config theme show mine | string match -r 'mine.*\)'
#> mine (light color theme)
#> mine (dark color theme)
