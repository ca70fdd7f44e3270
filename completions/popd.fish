complete -c popd -f
