complete -c tr -f
complete -c tr -s c -s C -l complement -d 'Act on the characters outside the first set'
complete -c tr -s d -l delete -d 'Remove the characters of the first set'
complete -c tr -s s -l squeeze-repeats -d 'Merge runs of one character'
complete -c tr -s t -l truncate-set1 -d 'Cut the first set to the length of the second'
complete -c tr -l help -d 'Show help'
complete -c tr -l version -d 'Show the version'
complete -c tr -a '[:{alnum,alpha,blank,cntrl,digit,graph,lower,print,punct,space,upper,xdigit}:]' -d 'Class of characters'
