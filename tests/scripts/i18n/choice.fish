# only: shoal
function say
    echo "$argv:" (_ file)
end

### LANGUAGE without a locale
say C
#> C: file
set -e LANG
set -g LANGUAGE fr
say LANGUAGE without a locale
#> LANGUAGE without a locale: fichier
set -e LANGUAGE

### locales find their catalog
for locale in de_DE.UTF-8 de_AT@euro de pt pt_BR.utf8 pt_PT zh zh_TW sv_FI en_GB xx ../de POSIX C.UTF-8 ''
    set -g LANG $locale
    say "LANG=$locale"
end
#> LANG=de_DE.UTF-8: Datei
#> LANG=de_AT@euro: Datei
#> LANG=de: Datei
#> LANG=pt: arquivo
#> LANG=pt_BR.utf8: arquivo
#> LANG=pt_PT: file
#> LANG=zh: 文件
#> LANG=zh_TW: file
#> LANG=sv_FI: fil
#> LANG=en_GB: file
#> LANG=xx: file
#> LANG=../de: file
#> LANG=POSIX: file
#> LANG=C.UTF-8: file
#> LANG=: file

### LANGUAGE is a list, and _ translates
set -g LANG de_DE.UTF-8
echo (_ 'Invalid arguments') / (_ 'not ours %s') / (_ 'Error: %s') / (_ file file)
#> Ungültige Argumente / not ours %s / Fehler: %s / DateiDatei
for list in 'pt de' xx:sv 'en_US fr' xx ''
    set -g LANGUAGE (string split ' ' $list)
    say "LANGUAGE=$list"
end
#> LANGUAGE=pt de: arquivo
#> LANGUAGE=xx:sv: fil
#> LANGUAGE=en_US fr: file
#> LANGUAGE=xx: file
#> LANGUAGE=: Datei
set -g LC_MESSAGES fr_FR
say LC_MESSAGES
#> LC_MESSAGES: fichier
set -g LC_ALL sv_SE
say LC_ALL
#> LC_ALL: fil
set -g LANGUAGE pt
say LANGUAGE
#> LANGUAGE: arquivo
set -g LC_ALL C
say LANGUAGE under C
#> LANGUAGE under C: file
set -e LC_ALL LC_MESSAGES LANGUAGE

begin
    set -l LANG fr_FR
    echo local: (_ file)
    say a function does not see it
end
#> local: fichier
#> a function does not see it: Datei
say after the block
#> after the block: Datei
LANG=sv_SE say for one command
#> for one command: fil
