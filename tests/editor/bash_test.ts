import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { PHRASES } from "../../src/editor/bash/source.ts";
import { translateBash } from "../../src/editor/bash/translate.ts";
import { phraseRow } from "../../src/editor/hints/phrase-book.ts";
import { decode } from "../../src/text/bytes.ts";
import { testNeeding } from "../support/needs.ts";
import { Scratch, SHOAL } from "../support/shell.ts";

const translate = (text) => translateBash(text, { isCommand: () => false, isEmpty: () => false, sourceArguments() {} });

Deno.test("bash is rewritten as a person would write it", () => {
  for (
    const [bash, shoal] of [
      ["for i in 1 2; do echo $i; done", "for i in 1 2; echo $i; end"],
      ["for i in {1..3}; do", "for i in (seq 1 3)"],
      ["for f in (ls); do echo $f; end", "for f in (ls); echo $f; end"],
      ["if [ -f x ]; then a; elif b; then c; else d; fi", "if [ -f x ]; a; else if b; c; else; d; end"],
      ["[[ -d $dir ]] && cd $dir", 'test -d "$dir" && cd $dir'],
      ["unset A B", "set -e A B"],
      ["echo $((1+2))", 'echo $(math "1 + 2")'],
      ["f() {", "function f"],
      ["f() {\n  # why\n  local a=$1\n}", 'function f\n# why\nset -f a "$argv[1]"\nend'],
      ["PATH=$PATH:~/bin", 'set PATH "$PATH:$HOME/bin"'],
      ["sleep 1 & echo $!", "sleep 1 & echo $last_pid"],
      [
        "a && b & for x in 1; do c; done & (d) &",
        "begin --subshell; a && b; end & begin --subshell; for x in 1; c; end; end & begin --subshell; d; end &",
      ],
      ["(cd src; make)", "begin --subshell; cd src; make; end"],
    ]
  ) {
    const { code, signs } = translate(bash);
    assert.equal(code, shoal);
    assert.notDeepEqual(signs, [], bash);
  }
});

Deno.test("what has no exact counterpart names its phrase", () => {
  for (
    const [bash, phrase] of [
      ["echo $((7 / 2 * 2))", "arithmetic"],
      ["echo $((010))", "arithmetic"],
      ["echo ${a:=b}", "fallback"],
      ["echo ${a##*x}", "trim"],
      ["[[ a < b ]]", "condition"],
      ["case a in [ab]) x;; esac", "case"],
      ["set -euo pipefail", "strict"],
      ["declare -A m", "map"],
      ["sudo !!", "history"],
    ]
  ) assert.equal(translate(bash).obstacle, phrase, bash);
});

Deno.test("Shoal's own code shows no sign of bash", () => {
  for (
    const code of [
      "for i in (seq 3)\necho done",
      "if true; echo 'a then $?'",
      "function f -a x",
      "switch $a; case in",
      "set -e a; set -x; echo $$name",
      "A=(pwd) env",
      "while read -l a; { echo $a; }",
      "echo )",
    ]
  ) assert.deepEqual(translate(code).signs, [], code);
});

Deno.test("each phrase has its row in the manual", async () => {
  for (const phrase of Object.keys(PHRASES)) assert.ok((await phraseRow(phrase))?.shoal, phrase);
});

Deno.test("any text is read to an end without a fault", () => {
  const piece = fc.constantFrom(
    ..."for in do done if then fi case esac a x=1 $ ${ } { ( ) (( )) [[ ]] ' \" ` \\ ; ;; & | < << <( ! # = * f()"
      .split(" "),
    ...[" ", " ", " ", "\n"],
  );
  fc.assert(fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => void translate(pieces.join("")).signs), {
    seed: 1,
    numRuns: 5000,
  });
  for (const opener of ["$(", "{ ", "if ", "[[ ( ", '"$(']) {
    assert.equal(translate(opener.repeat(20_000)).code, undefined);
  }
});

const PROGRAMS = String.raw`
a='x y'; b=; echo "$a"z "#{a}z" #{b}k "$a[1]" '\' "\\ \$ \" \n" \n a\ b
n=5; echo $((n/2)) $(( (n + 4) / 2 )) $((-n / 2)) $((-n % 3)) $((2**n)) "$(($n - 7))"
i=0; while ((i < 3)); do ((i++)); echo $i; done; ((i*=2+1)); let i=i+1; echo $i
for ((i=0; i<3; i++)); do echo $i; done; for i in {3..1} a{08..10}; do echo $i; done
i=0; until [ $i == 2 ] || false; do i=$((i+1)); done; echo $i
f=/a/b.tar.gz; echo #{f##*/} #{f%.*} #{f%/*} #{f##*.} #{f%.gz} #{f#/a} #{f/a/x} #{f//a/x} #{#f} #{f^^}
e=; echo "#{e:-no value}" "#{HOME:-x}" "#{e:-$HOME/a b}" "[#{e-}]"; ls /none >& /dev/null; echo ab | { read -n 1; echo $REPLY; }
l=(a 'b c'); l+=(d); printf '<%s>' "#{l[@]}" #{#l[@]} "#{l[0]}" #{l[-1]} "#{l[*]}"; s=a; s+=b; echo $s
f() { local a=$1; g=$2; shift; echo $# "$@" "$a"; return 3; }; f 1 2 3; echo $? "$a" $g
function f { for x; do echo $x; done; }; f 1 2; unset -f f; x=1; unset x; echo "[$x]"
for w in ab cd 'e f' z; do case $w in a*|cd) echo 1;; 'e f') echo 2 ;; *) echo 3; esac; done
a=abc; [[ $a == a* && ! -z $a ]] && echo 1; [[ $a != *c || $a = abc && -n $b ]] || echo 2; [[ $a =~ ^a(b|x)c$ ]] && echo 3
[[ 1 -lt 2 || 1 -gt 2 && 1 -gt 2 ]] && echo 1; false && [[ a || b ]] || echo 2; ! [[ ( a && '' ) ]] && echo 3
if false; true; then echo 1; fi; if false; then echo 2; elif ! false; then echo 3; else echo 4; fi
printf 'a b\nc\n' | while IFS= read -r line; do echo "<$line>"; done
cat <(echo 1; echo 2); { echo 3; echo 4 >&2; } |& cat; x=~echo 5~; echo $x "$(echo "$(echo 6)")"
g=*; echo "$g"; x=$(printf 'a\nb'); echo "$x" $'t\tx\'y'; A=1 B="$x" printenv A B
p=/a:/b; export MYPATH=$p; export MYPATH=$MYPATH:/c:$NONE; printenv MYPATH; echo $NONE/x
`.replaceAll("#{", "${").replace("~echo 5~", "`echo 5`").trim().split("\n");

testNeeding(["bash"], "a rewritten line prints what it does in bash", () => {
  using scratch = new Scratch();
  const run = (shell, code) => {
    const { stdout, stderr } = new Deno.Command(shell, { args: ["-c", code], env: scratch.env, cwd: scratch.cwd })
      .outputSync();
    return decode(stdout) + decode(stderr);
  };
  const documents = `a=1; if true; then\ncat <<A | cat; cat <<'B'\n$a "x" \${a}/y \\$a\nA\n\${a}\nB\nfi; cat <<<$a`;
  for (const program of [...PROGRAMS, documents, "a=1; (a=2; cd /; exit 3); echo $? $a"]) {
    const { code } = translate(program);
    assert.ok(code, program);
    assert.equal(run(SHOAL, code), run("bash", program), `${program}\n${code}`);
  }
});
