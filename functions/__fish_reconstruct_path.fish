function __fish_reconstruct_path --description 'Does nothing: PATH follows $fish_user_paths by itself'
end
