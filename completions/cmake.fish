__shoal_complete cmake '
    -S=DIR                              Take the sources from here
    -B=DIR                              Build in here
    -G=(printf "%s\n" Ninja "Ninja Multi-Config" "Unix Makefiles" Xcode)  Generate for this build tool
    -D=(__shoal_cmake_settings)         Set a cache entry
    -U=                                 Remove matching cache entries
    -C=FILE                             Fill the cache from a script
    -P=FILE                             Run a script
    -E=copy,copy_directory,echo,env,make_directory,rename,rm,tar,touch  Run a portable command
    -L                                  List the cache
    --preset=                           Use this preset
    --list-presets                      List the presets
    --fresh                             Start with an empty cache
    --toolchain=FILE                    Use this toolchain
    --install-prefix=DIR                Install beneath here
    --build=DIR                         Build this tree
    --install=DIR                       Install this tree
    -t --target=all,clean,install,test  Build this target
    --config=Debug,Release,RelWithDebInfo,MinSizeRel  Build this configuration
    -j --parallel                       Run several jobs at once
    --clean-first                       Clean before building
    --log-level=ERROR,WARNING,NOTICE,STATUS,VERBOSE,DEBUG,TRACE  Choose how much to print
    --trace                             Print each command
'

function __shoal_cmake_settings
    printf '%s\n' CMAKE_BUILD_TYPE={Debug,Release,RelWithDebInfo,MinSizeRel} CMAKE_{INSTALL_PREFIX,PREFIX_PATH,C_COMPILER,CXX_COMPILER}= \
        {BUILD_SHARED_LIBS,BUILD_TESTING,CMAKE_EXPORT_COMPILE_COMMANDS}={ON,OFF}
end
