__shoal_complete chsh :USER
