complete cc --wraps gcc
