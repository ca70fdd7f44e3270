function fish_mode_prompt --description 'Show the vi mode before the prompt'
    fish_default_mode_prompt
end
