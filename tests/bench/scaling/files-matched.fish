count files-$argv[1]/**.txt
