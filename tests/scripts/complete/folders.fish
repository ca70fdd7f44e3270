source (status dirname)/fixtures/show.fish
mkdir -p here/inner far/away far/along real/deep real/beside
touch here/file far/afile
ln -s real/deep shortcut
show_words 'cd h' 'cd here/' 'cd h/i'
function hop --wraps cd
end
show_words 'hop here/'
set CDPATH $PWD/far
show_words 'cd aw' 'cd ./aw'
set CDPATH ./
show 'cd he'
set -e CDPATH
echo '# cd goes up the way it came'
cd shortcut
show_words 'cd ../sh' ': ../be'
