__shoal_complete groups :USER
