__shoal_complete curl '
    -o --output=FILE                       Write to a file
    -O --remote-name                       Write to a file named as in the address
    -J --remote-header-name                Let the server name that file
    --output-dir=DIR                       Write files here
    --create-dirs                          Make missing directories
    -C --continue-at=-                     Resume from this offset
    -r --range=                            Ask for these bytes
    -L --location                          Follow redirects
    --max-redirs=                          Follow at most this many
    -X --request=GET,POST,PUT,PATCH,DELETE,HEAD,OPTIONS,TRACE,CONNECT  Use this method
    -I --head                              Ask for the headers only
    -G --get                               Send the data in the query
    -H --header=(__shoal_curl_headers)     Send this header
    -A --user-agent=                       Send this User-Agent
    -e --referer=                          Send this Referer
    -d --data=(__shoal_curl_data)          Post this
    --data-binary=(__shoal_curl_data)      Post this byte for byte
    --data-raw=                            Post this, with no meaning for @
    --data-urlencode=                      Post this, percent-encoded
    --json=(__shoal_curl_data)             Post this as JSON
    -F --form=                             Post this field of a multipart form
    -T --upload-file=FILE                  Upload a file
    -b --cookie=FILE                       Send these cookies
    -c --cookie-jar=FILE                   Save cookies here
    -u --user=                             Log in as USER:PASSWORD
    --oauth2-bearer=                       Send this token
    -n --netrc                             Take the login from .netrc
    --digest                               Use digest authentication
    -k --insecure                          Do not check the certificate
    --cacert=FILE                          Trust these authorities
    -E --cert=FILE                         Present this certificate
    --key=FILE                             Use this private key
    -x --proxy=                            Go through this proxy
    --noproxy=                             Reach these hosts directly
    --resolve=                             Use this address, as HOST:PORT:ADDRESS
    --unix-socket=FILE                     Connect to this socket
    --interface=(__fish_print_interfaces)  Connect from this interface
    -4 --ipv4                              Use only IPv4
    -6 --ipv6                              Use only IPv6
    --http1.1                              Use HTTP/1.1
    --http2                                Use HTTP/2
    --http3                                Use HTTP/3
    --compressed                           Ask for a compressed answer
    -m --max-time=                         Give up after this many seconds
    --connect-timeout=                     Give up connecting after this many seconds
    --retry=                               Try again this many times
    --limit-rate=                          Go no faster than this
    -Z --parallel                          Transfer several at once
    -f --fail                              Fail on an HTTP error
    --fail-with-body                       The same, but show the answer
    -s --silent                            Show no progress or errors
    -S --show-error                        Show errors all the same
    -# --progress-bar                      Show progress as a bar
    -i --include                           Show the headers too
    -D --dump-header=FILE                  Write the headers to a file
    -w --write-out=                        Print these facts at the end
    -v --verbose                           Show the conversation
    --trace-ascii=FILE                     Log everything to a file
    -N --no-buffer                         Write data as it comes
    -g --globoff                           Take brackets and braces literally
    -K --config=FILE                       Read options from a file
    :
'

function __shoal_curl_headers
    printf '%s\n' {Accept,Content-Type}:application/json {Accept,Authorization,Cache-Control,Content-Type,Cookie,Host,Origin}:
end

function __shoal_curl_data
    string match --quiet --regex '^(?:--[\w-]+=)?@(?<file>.*)' -- "$(commandline --current-token)"
    and __fish_complete_path $file | string replace --regex '^' @
end
