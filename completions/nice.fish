__shoal_complete nice '' '-n --adjustment=  Lower the priority by this much'
__shoal_complete nice ':(__shoal_complete_inner_command)'
