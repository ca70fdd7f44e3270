# only: shoal
# The global is set while a local hides it, and nothing is set when the call uncovers it.
function say
    echo (_ file)
end

### a language that a local hid takes effect when a call uncovers it
set -l LANG C
set -g LANG sv_SE
echo (_ file)
#> file
say
#> fil
