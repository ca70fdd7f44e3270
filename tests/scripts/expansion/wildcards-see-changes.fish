# Listings are remembered once a folder has been still for a moment.
mkdir one two
touch one/a two/b
ln -s one link
sleep 0.1
for round in 1 2 3
    echo link/* one/*
end
touch one/new
echo one/*
rm one/a link
ln -s two link
echo link/* one/*
