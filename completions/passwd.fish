__shoal_complete passwd :USER
