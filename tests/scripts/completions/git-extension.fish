# only: shoal
# What the completions of a git extension rely on.
source $fixtures/offers.fish

### the helpers that a git extension relies on
source $fixtures/../../functions/fixtures/repository.fish
complete git --condition=__fish_git_needs_command --arguments=zflow
complete git --condition='__fish_git_using_command zflow' --arguments='(__fish_git_branches; __fish_git_remotes)'
offers 'git zf'
#> git zf| zflow
offers 'git -C . zflow ori'
#> git -C . zflow ori| origin origin/HEAD origin/main origin/topic

### a git extension has its own completions
mkdir ../bin
touch ../bin/git-zap
chmod +x ../bin/git-zap
set --prepend PATH (path resolve ../bin)
complete git-zap --no-files --arguments=lightly
offers 'git za'
#> git za| zap
offers 'git zap '
#> git zap | lightly
