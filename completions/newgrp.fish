__shoal_complete newgrp :GROUP
