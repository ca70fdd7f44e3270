__shoal_complete go '
    build     Compile packages
    run       Compile and run a program
    test      Run the tests
    install   Compile and install programs
    get       Change the dependencies
    mod       Manage the module
    work      Manage the workspace
    fmt       Format the sources
    vet       Look for likely mistakes
    generate  Run the generators named in comments
    list      List packages or modules
    doc       Show documentation
    env       Show or change the settings
    clean     Delete what was built
    tool      Run a tool of the toolchain
    version   Show the version
    help      Show help
'
__shoal_complete go 'build|run|test|install|vet|list' '
    -race                     Detect data races
    -tags=                    Satisfy these build constraints
    -ldflags=                 Pass options to the linker
    -gcflags=                 Pass options to the compiler
    -mod=readonly,vendor,mod  Choose how modules are resolved
    -trimpath                 Record no local paths
    -a                        Rebuild everything
    -v                        Print more
    -x                        Print the commands
'
__shoal_complete go 'build|test' '-o=FILE  Write to this file'
__shoal_complete go test '
    -run=               Run only tests that match
    -bench=             Run benchmarks that match
    -benchmem           Count allocations
    -fuzz=              Fuzz the test that matches
    -count=             Run each this many times
    -cover              Measure coverage
    -coverprofile=FILE  Write the coverage here
    -timeout=           Give up after this long
    -short              Skip long tests
    -failfast           Stop at the first failure
    -json               Write JSON
'
__shoal_complete go get '-u  Move to newer versions'
__shoal_complete go clean '
    -cache      Empty the build cache
    -testcache  Forget test results
    -modcache   Delete downloaded modules
'
__shoal_complete go mod ^init,tidy,download,edit,graph,vendor,verify,why
__shoal_complete go work ^init,use,edit,sync,vendor
complete go --condition="__shoal_is_at '(build|test|vet|fmt|generate|list|install)( .*)?'" --arguments=./... --description='Every package from here down'
