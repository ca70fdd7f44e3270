__shoal_complete seq '
    -s --separator=   Put this between the numbers
    -w --equal-width  Pad with zeros
    -f --format=      Write each as printf would
    :
'
