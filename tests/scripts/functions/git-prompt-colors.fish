# only: shoal
source $fixtures/repository.fish
function set_color
    printf '<%s>' "$argv"
end
function show
    echo (fish_git_prompt)
end

### colours and characters can be set, and a repository's own programs never run
touch new
echo changed >one
set -g __fish_git_prompt_showdirtystate 1
set -g __fish_git_prompt_showuntrackedfiles 1
set -g __fish_git_prompt_showcolorhints 1
show
#>  (<green>main<--reset> <red>*<--reset><--bold blue>%<--reset>)
set -g __fish_git_prompt_color_branch_dirty cyan
set -g __fish_git_prompt_color_flags yellow
set -g __fish_git_prompt_color_suffix blue
set -g __fish_git_prompt_color_suffix_done white
set -g __fish_git_prompt_char_dirtystate D
show
#>  (<cyan>main<--reset> <red>D<--reset><yellow>%<--reset><blue>)<--reset><white>

# A repository must not get its own program run by the prompt.
git config core.fsmonitor 'touch monitor-ran; false'
fish_git_prompt >/dev/null
test -e monitor-ran
or echo no monitor
#> no monitor

set --erase (set --names | string match '__fish_git_prompt_*')
git clone --quiet --bare . ../bare
cd ../bare
show
#>  (BARE:main)
