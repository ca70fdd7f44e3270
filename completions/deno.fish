__shoal_complete deno '
    -q --quiet   Print less
    -h --help    Show help
    run          Run a program
    serve        Run a web server
    task         Run a task
    repl         Start the prompt
    eval         Run the given code
    add          Add a dependency
    remove       Remove a dependency
    install      Install dependencies, or a program
    uninstall    Remove a dependency, or a program
    outdated     List dependencies that have newer versions
    test         Run the tests
    bench        Run the benchmarks
    coverage     Report what the tests reached
    check        Check the types
    lint         Look for likely mistakes
    fmt          Format the sources
    doc          Show documentation
    info         Describe a module or the cache
    compile      Make a stand-alone program
    bundle       Join modules into one file
    clean        Empty the cache
    init         Start a project
    publish      Upload the package
    types        Print the built-in declarations
    lsp          Start the language server
    jupyter      Work with notebooks
    completions  Print completions for a shell
    upgrade      Install another version of Deno
'
__shoal_complete deno 'run|serve|test|bench|compile|install|repl' '
    -A --allow-all                           Allow everything
    -R --allow-read[=FILE]                   Allow reading files
    -W --allow-write[=FILE]                  Allow writing files
    -N --allow-net[=HOST]                    Allow the network
    -E --allow-env[=(set --export --names)]  Allow environment variables
    -S --allow-sys                           Allow facts about the system
    --allow-run[=COMMAND]                    Allow starting programs
    --allow-ffi[=FILE]                       Allow native libraries
    -I --allow-import                        Allow imports from other hosts
    --deny-read[=FILE]                       Forbid reading files
    --deny-write[=FILE]                      Forbid writing files
    --deny-net[=HOST]                        Forbid the network
    --deny-env                               Forbid environment variables
    --deny-run[=COMMAND]                     Forbid starting programs
    --no-prompt                              Fail rather than ask for permission
    --env-file[=FILE]                        Read variables from a file
    --cached-only                            Download nothing
    --no-check                               Skip the type check
    --v8-flags[=]                            Pass options to V8
'
__shoal_complete deno 'run|serve|test|bench|compile|install|repl|eval|check|info' '
    --import-map=FILE                      Use this import map
    -r --reload                            Download again
    --lock[=FILE]                          Use this lock file
    --no-lock                              Use no lock file
    --frozen-lockfile                      Fail rather than change the lock file
    --node-modules-dir[=auto,manual,none]  Choose how node_modules is kept
'
__shoal_complete deno 'run|serve|test|bench|compile|install|repl|eval|check|info|fmt|lint|task|publish' '-c --config=FILE  Use this configuration file'
__shoal_complete deno 'run|serve|test|bench|fmt|lint' '--watch  Start again when a file changes'
__shoal_complete deno 'run|serve|test' '
    --inspect      Let a debugger attach
    --inspect-brk  The same, and wait for it
'
__shoal_complete deno serve '
    --port=  Listen on this port
    --host=  Listen on this address
'
__shoal_complete deno 'test|bench' '--filter=  Run only those that match'
__shoal_complete deno test '
    --coverage[=DIR]                 Record what the tests reach
    --doc                            Run the examples in comments
    --fail-fast                      Stop at the first failure
    --parallel                       Run several files at once
    --shuffle                        Run in a random order
    --reporter=pretty,dot,junit,tap  Report this way
'
__shoal_complete deno fmt '
    --check          Only test the formatting
    --line-width=    Wrap at this width
    --indent-width=  Indent by this much
    --use-tabs       Indent with tabs
    --single-quote   Prefer single quotes
'
__shoal_complete deno lint '
    --fix    Mend what can be mended
    --rules  List the rules
    --json   Write JSON
'
__shoal_complete deno 'compile|bundle' '-o --output=FILE  Write to this file'
__shoal_complete deno compile '
    --include=FILE  Pack this too
    --target=x86_64-unknown-linux-gnu,aarch64-unknown-linux-gnu,x86_64-apple-darwin,aarch64-apple-darwin,x86_64-pc-windows-msvc  Build for this system
'
__shoal_complete deno 'install|uninstall' '-g --global  Work on a program of the machine'
__shoal_complete deno 'add|install' '-D --dev  Record as needed for development'
__shoal_complete deno remove ':(__shoal_json_members (__shoal_find_upwards deno.json deno.jsonc)[1] imports; __shoal_node_list dependencies)'
__shoal_complete deno task '
    --cwd=DIR       Run in this directory
    -r --recursive  Run in every member of the workspace
    -f --filter=    Run in matching members
    ^(__shoal_json_members (__shoal_find_upwards deno.json deno.jsonc)[1] tasks; __shoal_node_list scripts)
'
__shoal_complete deno completions ^bash,fish,powershell,zsh
