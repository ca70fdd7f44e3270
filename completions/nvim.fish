complete nvim --wraps vim
__shoal_complete nvim '
    --headless  Show no interface
    --listen=   Take requests at this address
    -l=FILE     Run this Lua script
'
