__shoal_complete userdel :USER
