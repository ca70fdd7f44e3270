complete python --wraps python3
