__shoal_complete base64 '
    -d --decode          Decode
    -i --ignore-garbage  Skip stray characters when decoding
    -w --wrap=           Break lines at this width; 0 for never
'
