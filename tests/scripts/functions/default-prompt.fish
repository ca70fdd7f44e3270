# only: shoal
function set_color
end
function prompt_login
    printf me@here
end
function fish_is_root_user
    false
end

### the default prompt shows the status, and starts no program outside a repository
set -g HOME $PWD

# Outside a repository the prompt starts none of these.
mkdir bin
for program in git hg jj darcs fossil svn uname hostname whoami id
    printf '#!/bin/sh\necho %s started >>"%s/log"\n' $program $PWD >bin/$program
    chmod +x bin/$program
end
set --prepend PATH $PWD/bin

true
fish_prompt
echo .
#> me@here ~> .
false | true | sh -c 'exit 130'
fish_prompt
echo .
#> me@here ~ [1|0|SIGINT]> .
not true
fish_prompt
echo .
#> me@here ~ [0] 1> .
test -e log
or echo nothing started
#> nothing started

fish_title
#> ~
fish_title 'vim a-rather-long-name.txt'\e\a
#> vim a-rather-long-na ~
fish_job_summary 2 0 'sleep 1 &' ENDED 2>&1
#> fish: Job 2, 'sleep 1 &' has ended
fish_job_summary 1 1 'yes | cat' SIGINT Interrupted 2>&1
fish_job_summary 1 1 'yes | cat' SIGKILL 'Forced quit' 77 cat 2>&1
#> fish: Process 77, 'cat' from job 1, 'yes | cat' terminated by signal SIGKILL (Forced quit)
fish_greeting=hello fish_private_mode= SHELL_WELCOME=welcome fish_greeting
#> hello
#> welcome
fish_greeting= fish_private_mode=1 fish_greeting
