### octal and symbolic masks
for mask in 22 077 u=rwx,g=rx,o= g+w a-x o=r,u+x rw
    umask $mask
    echo $mask (umask) (umask -S)
end
#> 22 0022 u=rwx,g=rx,o=rx
#> 077 0077 u=rwx,g=,o=
#> u=rwx,g=rx,o= 0027 u=rwx,g=rx,o=
#> g+w 0007 u=rwx,g=rwx,o=
#> a-x 0117 u=rw,g=rw,o=
#> o=r,u+x 0013 u=rwx,g=rw,o=r
#> rw 0111 u=rw,g=rw,o=rw
umask 027
umask -p
#> umask 0027
touch private
ls -l private | string sub --length=10
#> -rw-r-----
umask 8
#2> umask: Invalid mask '8'
umask u=q
#2> umask: Invalid mask 'u=q'
umask
#> 0027
