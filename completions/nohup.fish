__shoal_complete nohup ':(__shoal_complete_inner_command)'
