complete fgrep --wraps grep
