### a wildcard sees every change to the folders that it searches
mkdir -p one two deep/er
touch one/a two/b deep/er/c.x
ln -s one link
for round in 1 2 3
    echo link/* one/* **.x
end
#> link/a one/a deep/er/c.x
#> link/a one/a deep/er/c.x
#> link/a one/a deep/er/c.x
touch one/new
echo one/*
#> one/a one/new
rm one/a link
ln -s two link
echo link/* one/*
#> link/b one/new

# A change far down, by the shell itself, and a new folder.
echo **.x
#> deep/er/c.x
true >deep/er/d.x
echo **.x
#> deep/er/c.x deep/er/d.x
mkdir deep/er/still
echo **.x
#> deep/er/c.x deep/er/d.x
true >deep/er/still/e.x
echo **.x
#> deep/er/c.x deep/er/d.x deep/er/still/e.x

# A name without a wildcard is looked for each time.
count */b
#> 2
touch deep/b
count */b
#> 3

# The same pattern from another folder, and a caller that changes its list.
cd two
set names *
set -a names more
echo *
#> b
cd ../one
echo *
#> new
