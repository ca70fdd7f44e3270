# only: shoal
function fish_prompt
    echo mine
end

### every sample draws, and leaves the prompt alone
echo 'every sample draws, and leaves the prompt alone:'
#> every sample draws, and leaves the prompt alone:
test (fish_config prompt show | string match -r '^\e\[4m' | count) = (fish_config prompt list | count); and fish_prompt
#> mine

### saving a sample asks, and keeps the old prompt
set -l saved $__fish_config_dir/functions
mkdir -p $saved
echo '# my own' >$saved/fish_prompt.fish
echo no | fish_config prompt save disco 2>&1
#> Nothing was saved
path basename $saved/*
#> fish_prompt.fish
echo yes | fish_config prompt save disco | string replace $saved/ ''
#> The old file is at fish_prompt.fish.bak
path basename $saved/*
#> fish_prompt.fish
#> fish_prompt.fish.bak
#> fish_right_prompt.fish
echo yes | fish_config prompt save simple
path basename $saved/*
#> fish_prompt.fish
#> fish_prompt.fish.bak
cat $saved/fish_prompt.fish.bak
#> # my own
functions --query fish_right_prompt; or echo no right prompt
#> no right prompt
echo 'function fish_right_prompt; echo clock; end' | tee $saved/fish_right_prompt.fish | source
echo yes | fish_config prompt save arrow | string replace $saved/ ''
#> Your own right prompt was removed.
#> The old file is at fish_right_prompt.fish.bak
fish_config prompt choose nothing 2>&1
#> No such prompt: 'nothing'
#status 1

### a save that fails half-way changes nothing
set -l saved $__fish_config_dir/functions
mkdir -p $saved/fish_right_prompt.fish
echo '# my own' >$saved/fish_prompt.fish
echo yes | fish_config prompt save disco 2>&1 | string replace $saved/ ''
#> Cannot save fish_right_prompt.fish: Is a directory
cat $saved/fish_prompt.fish*
#> # my own
fish_prompt
#> mine
