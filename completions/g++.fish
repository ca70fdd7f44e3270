complete g++ --wraps gcc
