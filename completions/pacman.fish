__shoal_complete pacman '
    -S --sync        Install from the repositories
    -R --remove      Remove packages
    -Q --query       Ask about what is installed
    -U --upgrade     Install package files
    -F --files       Ask which package has a file
    -D --database    Change what is recorded of packages
    -T --deptest     Test whether dependencies are met
    --noconfirm      Do not ask
    --needed         Skip packages that are up to date
    --asdeps         Record as needed by another package
    --asexplicit     Record as asked for
    --config=FILE    Read this configuration
    --color=auto,always,never  Colour the output
    -q --quiet       Print less
    :(__shoal_pacman_operands)
'

# The letters mean something else for each operation.
function __shoal_pacman_uses --argument-names letter name
    string match --quiet --regex -- "^(-[a-zA-Z]*$letter|--$name\$)" (commandline --current-process --cut-at-cursor --tokens-expanded) (commandline --current-token)
end

printf '%s\n' 'S sync y refresh Fetch the lists of packages' 'S sync u sysupgrade Upgrade everything' \
    'S sync s search Search the repositories' 'S sync i info Describe packages' 'S sync c clean Delete old downloads' \
    'S sync w downloadonly Download but do not install' 'S sync g groups List groups' 'S sync l list List a repository' \
    'R remove s recursive Remove what only they need, too' 'R remove n nosave Keep no copies of their configuration' \
    'R remove c cascade Remove what needs them, too' 'R remove u unneeded Skip those that others need' \
    'Q query s search Search what is installed' 'Q query i info Describe packages' 'Q query l list List their files' \
    'Q query o owns Find the package of a file' 'Q query e explicit Only those that were asked for' \
    'Q query d deps Only those installed for others' 'Q query t unrequired Only those that none needs' \
    'Q query m foreign Only those from no repository' 'Q query u upgrades Only those with newer versions' \
    'Q query k check Check that their files exist' 'F files y refresh Fetch the lists of files' \
    'F files l list List the files of a package' 'F files x regex Take the name as a pattern' |
    while read -l letter operation short long description
        complete pacman --condition="__shoal_pacman_uses $letter $operation" -s $short -l $long -d $description
    end

function __shoal_pacman_operands
    if __shoal_pacman_uses U upgrade; or __shoal_pacman_uses o owns
        __fish_complete_path "$(commandline --current-token)"
    else if __shoal_pacman_uses '[RQD]' '(remove|query|database)'
        command pacman -Q 2>/dev/null | string replace ' ' \t
    else if __shoal_pacman_uses '[SF]' '(sync|files)'
        command pacman -Sl 2>/dev/null | string replace --regex '^(\S+) (\S+) .*' '$2\t$1'
        command pacman -Sg 2>/dev/null | string replace --regex '$' '\tGroup'
    end
end
