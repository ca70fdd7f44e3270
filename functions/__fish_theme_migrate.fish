# Scripts call this to have fish move old universal colours into a file. Shoal uses them where they are.
function __fish_theme_migrate --description 'Do nothing: universal colours need no migration'
end
