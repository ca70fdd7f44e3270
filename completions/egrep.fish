complete egrep --wraps grep
