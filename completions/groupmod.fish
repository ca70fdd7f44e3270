__shoal_complete groupmod :GROUP
