### every way of writing keys is listed in the current notation
for keys in jk a,b a,\e,b escape,b - , ' ' \t \r \n \e \ef \e\r \e\cx \cx\ce \e\[1\;5C \eOA f12 Up alt-W \
    shift-alt-ctrl-super-a ctrl-minus ctrl-\[ \$ \# ctrl-# \\ äö ''
    bind --erase --all
    bind -- $keys true
    bind --user -- $keys
end
#> bind j,k true
#> bind a,b true
#> bind a,alt-b true
#> bind escape,b true
#> bind minus true
#> bind comma true
#> bind space true
#> bind tab true
#> bind enter true
#> bind ctrl-j true
#> bind escape true
#> bind alt-f true
#> bind alt-enter true
#> bind ctrl-alt-x true
#> bind ctrl-x,ctrl-e true
#> bind \e\[1\;5C true
#> bind \eOA true
#> bind f12 true
#> bind U,p true
#> bind alt-W true
#> bind super-ctrl-alt-shift-a true
#> bind ctrl-minus true
#> bind ctrl-\[ true
#> bind \$ true
#> bind \# true
#> bind ctrl-# true
#> bind \\ true
#> bind ä,ö true
#> bind '' true
for keys in abcd a-b f13 ctrl-\a a,,b
    bind $keys true 2>&1
    echo $status
end
#> bind: cannot parse key 'abcd'
#> 1
#> bind: unknown modifier 'a' in 'a-b'
#> 1
#> bind: only f1 through f12 are supported, not 'f13'
#> 1
#> bind: Cannot add control modifier to control character 'ctrl-g'
#> 1
#> bind: cannot parse key ''
#> 1
bind --key-names | string join ' '
#> backspace comma delete down end enter escape f1 f10 f11 f12 f2 f3 f4 f5 f6 f7 f8 f9 home insert left menu minus pagedown pageup printscreen right space tab up
