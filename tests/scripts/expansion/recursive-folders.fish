mkdir -p d/e/f lone
touch d/file

### ** before a last slash also stands for no folder
echo d/**/
#> d/ d/e/ d/e/f/
echo lone/**/ d/*/**/
#> lone/ d/e/ d/e/f/
echo ./**/
#> ./ ./d/ ./d/e/ ./d/e/f/ ./lone/

### it gives no empty word, and no file or missing folder
count **/ **/**/
#> 8
count d/file/**/ absent/**/
#> 0
#status 1

### a dot after ** names each folder
# only: shoal
echo d/**/.
#> d/. d/e/. d/e/f/.
