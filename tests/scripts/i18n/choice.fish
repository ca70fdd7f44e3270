# only: shoal
function say
    echo "$argv:" (_ file)
end
say C
set -e LANG
set -g LANGUAGE fr
say LANGUAGE without a locale
set -e LANGUAGE

for locale in de_DE.UTF-8 de_AT@euro de pt pt_BR.utf8 pt_PT zh zh_TW sv_FI en_GB xx ../de POSIX C.UTF-8 ''
    set -g LANG $locale
    say "LANG=$locale"
end

set -g LANG de_DE.UTF-8
echo (_ 'Invalid arguments') / (_ 'not ours %s') / (_ 'Error: %s') / (_ file file)
for list in 'pt de' xx:sv 'en_US fr' xx ''
    set -g LANGUAGE (string split ' ' $list)
    say "LANGUAGE=$list"
end
set -g LC_MESSAGES fr_FR
say LC_MESSAGES
set -g LC_ALL sv_SE
say LC_ALL
set -g LANGUAGE pt
say LANGUAGE
set -g LC_ALL C
say LANGUAGE under C
set -e LC_ALL LC_MESSAGES LANGUAGE

begin
    set -l LANG fr_FR
    echo local: (_ file)
    say a function does not see it
end
say after the block
LANG=sv_SE say for one command
