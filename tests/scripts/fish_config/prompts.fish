# only: shoal
function fish_prompt
    echo mine
end
echo 'every sample draws, and leaves the prompt alone:'
test (fish_config prompt show | string match -r '^\e\[4m' | count) = (fish_config prompt list | count); and fish_prompt

set -l saved $__fish_config_dir/functions
mkdir -p $saved
echo '# my own' >$saved/fish_prompt.fish
echo no | fish_config prompt save disco 2>&1
path basename $saved/*
echo yes | fish_config prompt save disco | string replace $saved/ ''
path basename $saved/*
echo yes | fish_config prompt save simple | string replace $saved/ ''
path basename $saved/*
cat $saved/fish_prompt.fish.bak
functions --query fish_right_prompt; or echo no right prompt
fish_config prompt choose nothing 2>&1
