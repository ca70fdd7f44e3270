__shoal_complete groupdel :GROUP
