# Every way of writing keys is listed in the current notation.
for keys in jk a,b a,\e,b escape,b - , ' ' \t \r \n \e \ef \e\r \e\cx \cx\ce \e\[1\;5C \eOA f12 Up alt-W \
    shift-alt-ctrl-super-a ctrl-minus ctrl-\[ \$ \# ctrl-# \\ äö ''
    bind --erase --all
    bind -- $keys true
    bind --user -- $keys
end
for keys in abcd a-b f13 ctrl-\a a,,b
    bind $keys true 2>&1
    echo $status
end
bind --key-names | string join ' '
