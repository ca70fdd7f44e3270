__shoal_complete cargo '
    -v --verbose               Print more
    -q --quiet                 Print less
    --color=auto,always,never  Colour the output
    --locked                   Fail rather than change the lock file
    --offline                  Do not use the network
    --frozen                   Both of those
    --config=                  Set a configuration value
    -h --help                  Show help
    build                      Compile the package
    check                      Look for errors without building
    run                        Build and run a program
    test                       Run the tests
    bench                      Run the benchmarks
    doc                        Build the documentation
    clean                      Delete what was built
    fix                        Apply the suggestions of the compiler
    clippy                     Look for likely mistakes
    fmt                        Format the sources
    new                        Start a package in a new directory
    init                       Start a package here
    add                        Add a dependency
    remove                     Remove a dependency
    update                     Move the lock file to newer versions
    tree                       Show the dependencies
    fetch                      Download the dependencies
    vendor                     Copy the dependencies here
    metadata                   Describe the package as JSON
    search                     Search the registry
    info                       Describe a crate
    install                    Install a program
    uninstall                  Remove a program
    package                    Make a crate file
    publish                    Upload the package
    yank                       Withdraw a version
    login                      Save a registry token
    help                       Show the manual of a subcommand
    ^(__shoal_cargo_list extensions)
'
__shoal_complete cargo 'b|build|c|check|r|run|t|test|bench|d|doc|fix|clippy|install' '
    -F --features=(__fish_complete_list , "__shoal_cargo_list features")  Turn on these features
    --all-features                          Turn on every feature
    --no-default-features                   Turn off the default features
    --profile=dev,release,test,bench        Use this profile
    --target=(__shoal_cargo_list targets)   Build for this system
    --target-dir=DIR                        Build in here
    --bin=(__shoal_cargo_list bin)          Take this program
    --example=(__shoal_cargo_list example)  Take this example
    -j --jobs=                              Run this many jobs at once
    --message-format=human,short,json       Write messages this way
    --timings                               Report how long each crate took
'
__shoal_complete cargo 'b|build|c|check|r|run|t|test|d|doc|fix|clippy|clean' '-r --release  Use the optimised profile'
__shoal_complete cargo 'b|build|c|check|r|run|t|test|bench|d|doc|fix|clippy|clean|tree|add|remove|publish' '
    -p --package=(__shoal_cargo_list packages)  Take this package
    --manifest-path=FILE                        Use this Cargo.toml
'
__shoal_complete cargo 'b|build|c|check|t|test|bench|fix|clippy' '
    --workspace                              Take every package
    --exclude=(__shoal_cargo_list packages)  Leave out this package
    --lib                                    Take the library
    --bins                                   Take every program
    --examples                               Take every example
    --tests                                  Take every test
    --test=(__shoal_cargo_list test)         Take this test
    --bench=(__shoal_cargo_list bench)       Take this benchmark
    --all-targets                            Take everything
    :
'
__shoal_complete cargo 't|test|bench' '
    --no-run        Only compile them
    --no-fail-fast  Carry on after a failure
'
__shoal_complete cargo 't|test' '--doc  Run the examples in comments'
__shoal_complete cargo 'd|doc' '
    --open                    Show it in a browser
    --no-deps                 Leave out the dependencies
    --document-private-items  Include what is private
'
__shoal_complete cargo fmt '
    --check  Only test the formatting
    --all    Take every package
'
__shoal_complete cargo 'fix|package|publish' '--allow-dirty  Accept uncommitted changes'
__shoal_complete cargo 'add|remove|update|publish' '-n --dry-run  Only say what would happen'
__shoal_complete cargo 'new|init' '
    --bin                           Make a program
    --lib                           Make a library
    --name=                         Give it this name
    --edition=2015,2018,2021,2024   Use this edition
    --vcs=git,hg,pijul,fossil,none  Use this version control
'
__shoal_complete cargo 'add|remove|rm' '
    --dev    As needed for development
    --build  As needed by the build script
'
__shoal_complete cargo add '
    -F --features=         Turn on these features
    --no-default-features  Turn off the default features
    --optional             Put it behind a feature
    --rename=              Use it under this name
'
__shoal_complete cargo 'add|install' '
    --path=DIR  Take it from a directory
    --git=      Take it from a repository
    --branch=   Use this branch
    --tag=      Use this tag
    --rev=      Use this commit
    :
'
__shoal_complete cargo install '
    --version=  Install this version
    -f --force  Replace what is installed
    --list      List what is installed
    --root=DIR  Install beneath here
'
__shoal_complete cargo 'remove|rm' ':(__shoal_cargo_list dependencies)'
__shoal_complete cargo update '
    --precise=  Move to exactly this version
    :(__shoal_cargo_list packages)
'
__shoal_complete cargo tree '
    -i --invert=(__shoal_cargo_list packages)  Show what depends on this
    -d --duplicates                            Show crates that come in several versions
    --depth=                                   Go this deep
    -e --edges=normal,build,dev,features,all   Follow these kinds of dependency
'

function __shoal_cargo_list --argument-names kind
    set -l manifest (__shoal_find_upwards Cargo.toml)
    switch $kind
        case extensions
            set -l programs $PATH/cargo-*
            path basename -- $programs | string replace cargo- '' | string match --invert --regex '^(clippy|fmt)$'
        case targets
            command --query rustc; and command rustc --print target-list 2>/dev/null
        case packages
            set -l lock (__shoal_find_upwards Cargo.lock)
            and string match --regex --groups-only '^name = "(.*)"' <$lock
        case features
            __shoal_cargo_section $manifest features | string match --regex '^[\w-]+(?=\s*=)'
        case dependencies
            __shoal_cargo_section $manifest '(?:.*[.-])?dependencies' | string match --regex '^[\w-]+(?=\s*[=.])'
        case '*'
            set -q manifest[1]
            or return
            __shoal_cargo_section $manifest "\[$kind\]" | string match --regex --groups-only '^name\s*=\s*"(.*)"'
            test $kind = bin; and test -f (path dirname -- $manifest)/src/main.rs
            and __shoal_cargo_section $manifest package | string match --regex --groups-only '^name\s*=\s*"(.*)"'
            set -l folder (path dirname -- $manifest)/(string replace --regex '^bin$' src/bin $kind | string replace --regex '(example|test)$' '$1s' | string replace bench benches)
            set -l sources $folder/*.rs $folder/*/main.rs
            string replace --regex '^.*/([^/]+)(?:/main|(?<!/main))\.rs$' '$1' -- $sources
    end
end

function __shoal_cargo_section --argument-names manifest heading
    test -n "$heading"; and test -r $manifest
    or return
    read --local --null text <$manifest
    string match --all --regex --groups-only "(?m)^\[$heading\]\s*\$((?:\n(?!\[).*)*)" -- "$text"
end
