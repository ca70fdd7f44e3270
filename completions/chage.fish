__shoal_complete chage :USER
