__shoal_complete ssh-keygen '
    -t=ed25519,ed25519-sk,ecdsa,ecdsa-sk,rsa  Make this type of key
    -b=                                       Use this many bits
    -f=FILE                                   Use this key file
    -C=                                       Give it this comment
    -N=                                       Use this new passphrase
    -a=                                       Hash the passphrase this many times
    -p                                        Change the passphrase
    -c                                        Change the comment
    -y                                        Print the public half of a key
    -l                                        Print the fingerprint
    -E=sha256,md5                             Use this hash for fingerprints
    -e                                        Export a key
    -i                                        Import a key
    -m=RFC4716,PKCS8,PEM                      Use this key format
    -F=HOST                                   Find a host among the known ones
    -R=HOST                                   Forget a known host
    -H                                        Hash the names of the known hosts
    -s=FILE                                   Sign with this authority
    -L                                        Describe a certificate
    -Y=sign,verify,find-principals,check-novalidate  Sign or verify a file
    -q                                        Print less
    :
'
