# A wildcard sees every change to the folders that it searches.
mkdir -p one two deep/er
touch one/a two/b deep/er/c.x
ln -s one link
for round in 1 2 3
    echo link/* one/* **.x
end
touch one/new
echo one/*
rm one/a link
ln -s two link
echo link/* one/*

# A change far down, by the shell itself, and a new folder.
echo **.x
true >deep/er/d.x
echo **.x
mkdir deep/er/still
echo **.x
true >deep/er/still/e.x
echo **.x

# A name without a wildcard is looked for each time.
count */b
touch deep/b
count */b

# The same pattern from another folder, and a caller that changes its list.
cd two
set names *
set -a names more
echo *
cd ../one
echo *
