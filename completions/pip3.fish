complete pip3 --wraps pip
