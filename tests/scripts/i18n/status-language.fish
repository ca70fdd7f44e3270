# only: shoal
status language list-available
status language
set -e LANG
status language
set LANGUAGE pt de_DE
status language
status language set sv fr
status language
set LC_ALL C
echo (_ file)
status language set fr_FR en de en 'a b' 2>&1
status language
status language unset
status language
status language other 2>&1
echo $status
