__shoal_complete chfn :USER
