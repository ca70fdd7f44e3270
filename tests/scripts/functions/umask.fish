for mask in 22 077 u=rwx,g=rx,o= g+w a-x o=r,u+x rw
    umask $mask
    echo $mask (umask) (umask -S)
end
umask 027
umask -p
touch private
ls -l private | string sub --length=10
umask 8
umask u=q
umask
