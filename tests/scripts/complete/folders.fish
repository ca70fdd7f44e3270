source $fixtures/show.fish

### folders for cd, through CDPATH and links
mkdir -p here/inner far/away far/along real/deep real/beside
touch here/file far/afile
ln -s real/deep shortcut
show_words 'cd h' 'cd here/' 'cd h/i'
#> cd h| here/
#> cd here/| here/inner/
#> cd h/i| here/inner/
function hop --wraps cd
end
show_words 'hop here/'
#> hop here/| here/inner/
set CDPATH $PWD/far
show_words 'cd aw' 'cd ./aw'
#> cd aw| away/
#> cd ./aw|
set CDPATH ./
show 'cd he'
#> cd he| here/
set -e CDPATH
echo '# cd goes up the way it came'
#> # cd goes up the way it came
cd shortcut
show_words 'cd ../sh' ': ../be'
#> cd ../sh| ../shortcut/
#> : ../be| ../beside/
