__shoal_complete python3 '' '
    -c=                                         Run this code
    -m=(__shoal_python_modules)                 Run this module
    -i                                          Start the prompt afterwards
    -u                                          Write output at once
    -B                                          Write no .pyc files
    -O                                          Skip assertions
    -E                                          Overlook PYTHON variables
    -I                                          Overlook the environment and your own packages
    -s                                          Overlook your own packages
    -S                                          Do not import site
    -W=default,error,ignore,always,module,once  Treat warnings this way
    -X=dev,utf8,importtime,faulthandler,tracemalloc  Turn on an option of the interpreter
    -q                                          Print no banner
    -v                                          Report each import
    -V --version                                Show the version
    -h --help                                   Show help
'

function __shoal_python_modules
    printf '%s\t%s\n' venv 'Make a virtual environment' pip 'Install packages' http.server 'Serve this directory' \
        json.tool 'Format JSON' unittest 'Run tests' doctest 'Run the examples in docstrings' pdb 'Debug a script' \
        cProfile 'Profile a script' timeit 'Time some code' pydoc 'Show documentation' zipfile 'Work with zip files'
    set -l own *.py */__main__.py
    string replace --regex '(/__main__)?\.py$' '\tIn this directory' -- $own
    # Nothing is imported from this directory, nor from the package whose modules are listed.
    command $__shoal_words[1] -c '
import sys
own = sys.path.pop(0) if sys.path[0] == "" else ""
import os, pkgutil
packages = sys.argv[1].split(".")[:-1]
for module in pkgutil.iter_modules([os.path.join(folder or ".", *packages) for folder in [own] + sys.path]):
    print(".".join(packages + [module.name]))' "$(commandline --current-token | string replace --regex -- '^-m' '')" 2>/dev/null </dev/null
end
