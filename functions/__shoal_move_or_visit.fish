function __shoal_move_or_visit --argument-names motion visit
    if commandline | string length --quiet
        commandline --function $motion
    else
        $visit
        commandline --function repaint
    end
end
