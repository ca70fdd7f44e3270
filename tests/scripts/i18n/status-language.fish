# only: shoal

### status language sets and shows the choice
status language list-available
#> de
#> en
#> fr
#> pt_BR
#> sv
#> zh_CN
status language
#> Active languages (source: LANG variable): en
set -e LANG
status language
#> Active languages (source: default): en
set LANGUAGE pt de_DE
status language
#> Idiomas ativos (origem: variável LANGUAGE): pt_BR de en
status language set sv fr
status language
#> Aktiva språk (källa: kommandot `status language set`): sv fr en
set LC_ALL C
echo (_ file)
#> fil
status language set fr_FR en de en 'a b' 2>&1
#> Language specifiers appear repeatedly: en
#> No catalogs available for language specifiers: fr_FR 'a b'
status language
#> Active languages (source: `status language set` command): en
status language unset
status language
#> Active languages (source: LC_ALL variable): en
status language other 2>&1
#> status language: other: invalid subcommand
echo $status
#> 2
