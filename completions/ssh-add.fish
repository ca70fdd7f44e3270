__shoal_complete ssh-add '
    -l             List the fingerprints of the keys
    -L             List the public keys
    -d             Remove these keys
    -D             Remove all keys
    -t=            Forget the key after this long
    -c             Ask before each use
    -x             Lock the agent
    -X             Unlock the agent
    -E=sha256,md5  Use this hash for fingerprints
    -K             Load keys from a security key
    -q             Print nothing on success
'
