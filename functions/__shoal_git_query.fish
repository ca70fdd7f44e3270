function __shoal_git_query --description 'Ask git something without taking locks or starting the monitor that a repository names'
    command git --no-optional-locks -c core.fsmonitor= $argv 2>/dev/null
end
