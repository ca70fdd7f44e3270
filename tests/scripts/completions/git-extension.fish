# only: shoal
# What the completions of a git extension rely on.
source (status dirname)/fixtures/offers.fish
source (status dirname)/../functions/fixtures/repository.fish
complete git --condition=__fish_git_needs_command --arguments=zflow
complete git --condition='__fish_git_using_command zflow' --arguments='(__fish_git_branches; __fish_git_remotes)'
offers 'git zf'
offers 'git -C . zflow ori'

mkdir ../bin
touch ../bin/git-zap
chmod +x ../bin/git-zap
set --prepend PATH (path resolve ../bin)
complete git-zap --no-files --arguments=lightly
offers 'git za'
offers 'git zap '
