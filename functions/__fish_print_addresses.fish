function __fish_print_addresses --description "Print this machine's network addresses, each with its interface"
    if command -q ip
        command ip -o address | string replace -rf '^\d+:\s+(\S+)\s+inet6?\s+([^\s/]+).*' '$2\t$1'
    else if command -q ifconfig
        command ifconfig | string match -rg '^\s*inet6?\s+(?:addr:\s*)?([^\s/%]+)'
    end
end
