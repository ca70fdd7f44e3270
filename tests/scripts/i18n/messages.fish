# only: shoal

### builtins, functions and descriptions are translated
set LANG de_DE.UTF-8
set -g list a b
set --show list
#> $list: global gesetzt, nicht exportiert, mit 2 Element(en)
#> $list[1]: |a|
#> $list[2]: |b|
math 1 / 0 2>&1 | string match '*:*'
#> math: Fehler: Division durch null
popd 2>&1
#> popd: Der Verzeichnisstapel ist leer…
complete -C 'string len'
#> length	Zeichen zählen
complete -C 'string length --vis'
#> --visible	Die Terminalzellen jeder Zeile zählen
complete -C 'status get-file functions/popd'
#> functions/popd.fish	Datei
complete -C popd | string match 'popd*'
#> popd	Zum obersten Verzeichnis des Stapels zurückkehren
# Values change places in Chinese.
set LANG zh_CN.UTF-8
bind hyper-x true 2>&1
#> bind: 'hyper-x' 中有未知的修饰键 'hyper'
#status 1
