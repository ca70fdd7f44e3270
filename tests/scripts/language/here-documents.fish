# only: shoal

### a document expands as double quotes do
set list a b
cat <<END
"$list" '$list[2]' $(echo one; echo two) (echo no) {a,b} * ~ $unset.
\$list \\ \n \" joined\
 here # no comment
END
#> "a b" 'b' one
#> two (echo no) {a,b} * ~ .
#> $list \ \n \" joined here # no comment

### any quoting of the end word keeps the lines as they are
cat <<'A'; cat <<"B"; cat <<\C
$a \\ \
A
$(b
B
$
C
#> $a \\ \
#> $(b
#> $

### only the end word alone on its line ends it
cat <<END
 END
END;
ENDING
END
cat <<END | count
END
#>  END
#> END;
#> ENDING
#> 0
#status 1

### a dash drops the indentation that the lines share
set value '  kept'
begin
    cat <<-END
        one

          two \
        $value
    END
    cat <<-'END'
		$tab
			deeper
	END
end
#> one
#>
#>   two   kept
#> $tab
#> 	deeper

### builtins, functions and blocks read documents, and share them with programs
function first
    read -l line
    echo "first: $line"
end
begin
    first
    read second
    cat
    echo $second
end <<END
1
2
3
END
while read -l word
    echo "<$word>"
end <<END
a
b
END
#> first: 1
#> 3
#> 2
#> <a>
#> <b>

### the line goes on after the end word
cat <<END | string upper && echo done # comment
text
END
cat <<END |
more
END
    string upper
if read line <<END; echo $line; end
inside
END
#> TEXT
#> done
#> MORE
#> inside

### a substitution may hold a document with any brackets and quotes
set text (cat <<'END'
it's ) "
END
)
echo $text "$({ cat <<END }
$(cat <<INNER
} nested
INNER
)
END
)" (echo {a<<b}
)
#> it's ) " } nested {a<<b}

### a document expands each time its command runs
for n in 1 2
    cat <<END
turn $n
END
end
#> turn 1
#> turn 2

### a here-string is one line
set list a b
cat <<<$list
cat <<<'x  y'
cat <<<$unset
read word <<<(echo word); echo $word
cat <<</dev/null
#> a b
#> x  y
#>
#> word
#> /dev/null

### other descriptors take documents
sh -c 'cat <&3; cat <&4' 3<<END 4<<<four
three
END
#> three
#> four

### any size and any bytes arrive, and need not be read
set big (string repeat -n 3000000 x)
wc -c <<END | string trim
$big
END
string length <<<$big
head -c 1 <<<$big; echo
command true <<<$big
od -An -tx1 <<<\xff\x01 | string trim
#> 3000001
#> 3000000
#> x
#> ff 01 0a

### a large text reaches a program that outlives the shell
set -x big (string repeat -n 100000 x)
fish -c 'exec wc -c <<<$big$big' | string trim
mkfifo go
fish -c 'sh -c "read line <go; wc -c" <<<$big$big &' | begin
    echo >go
    cat | string trim
end
begin
    read first
    dd bs=2 count=1 2>/dev/null
    read rest
    string length $rest
end <<<one\n$big
#> 200001
#> 200001
#> xx99998

### a printed function holds its document, and can be read back
function greet
    cat <<END
hello $argv
  end
END
end
functions --no-details greet | tee copy.fish
functions -e greet
source copy.fish
greet you
#> function greet
#>     cat <<END
#> hello $argv
#>   end
#> END
#> end
#> hello you
#>   end

### a missing end word names the line where the document began
printf 'echo one\ncat <<END\ntext\n END\n' >bad.fish
source bad.fish
#2> bad.fish (line 2): Missing 'END' to end this here-document
#2> cat <<END
#2>     ^~~~^
#2> from sourcing file bad.fish
#2> 	called on line 4 of file case.fish
#2> source: Error while reading file 'bad.fish'
#status 1

### lines may end in carriage returns
printf 'string escape <<END\r\ntext\r\nEND\r\necho after\r\n' | source
#> text
#> after

### fish_indent leaves the lines alone, and keeps them after their line
fish_indent <<'OUTER'
begin
cat   << 'END'|sort
  b  'x'
END
cat <<- END; echo same line
 a
 END
cat <<<  'word'
end
OUTER
#> begin
#>     cat <<'END' | sort
#>   b  'x'
#> END
#>     cat <<- END; echo same line
#>  a
#>  END
#>     cat <<<word
#> end

### Tab offers variables and substitutions in a document, and nothing else
set -g unusual_name 1
function unusual_function; end
touch unusual_file
for line in 'cat <<E'\n{'a $unusual_', unusual_, '$(unusual_fu'} "cat <<'E'"\n'$unusual_' 'cat <<unusual_'
    echo (complete -C $line | string split -f1 \t).
end
#> $unusual_name.
#>
#> unusual_function.
#>
#>
