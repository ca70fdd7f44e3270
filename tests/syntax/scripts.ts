// Generators of fish source for the property tests.
import fc from "npm:fast-check@4.3.0";

/** `deno task fuzz` gives each round another seed. */
export const RUNS = { seed: Number(Deno.env.get("SHOAL_TEST_SEED") ?? 20240607), numRuns: 1500 };

const FRAGMENTS = [
  ..."a b -h -x x=1 if else end begin while for in switch case function and or not time command exec break".split(" "),
  ...`; | & && || &| 2>| > >> <? 2>& { } ( ) [ ] $ $( $a " ' \\ \\x \\u # , * ~ é 😀 \0 \udcff`.split(" "),
  ...["<<", "<<-", "<<<", "<<E\n", "<<'E'", "E", "\nE\n", "--strict", "begin --a=", "(a <<E\n", "\nE\n)"],
  ...[" ", " ", " ", " ", "\n", "\n", "\\\n", "\t", "\r"],
];

/** Mostly nonsense, rich in the characters that matter. */
export const noise = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 30, size: "max" })
  .map((pieces) => pieces.join(""));

/** Whole tokens in any order; a good share of these parse. */
export const shuffledTokens = fc.array(
  fc.constantFrom(
    ..."a a a b 'q' '-h' -x x=1 ; ; \n \n | && & >f { } begin end if else and not command".split(" "),
    ...["\\\n", "#c\n", "w\\\n", "<<E", "<<- 'E'", "<<<", "\nE\n", "\n x $y\nE\n", "--strict", "--h'elp'"],
  ),
  { maxLength: 9 },
).map((tokens) => tokens.join(" "));

const space = fc.constantFrom(" ", " ", " ", "  ", "\t", " \\\n", " \\\n  # note\n ");
const separator = fc.constantFrom("\n", "\n", ";", "; ", "\n\n\n", " # note\n", ";\n", "\n# note\n", " \\\n# note\n\n");
const word = fc.constantFrom(
  ...[
    "a",
    "'b'",
    '"c d"',
    "$e[1 2]",
    "(f;g)",
    '"$(h "i")"',
    "{j, k}",
    "'l\n m'",
    "n\\\no",
    "\\x41",
    "''",
    "'-p'",
    "*.q",
    "(r <<E\n')\nE\n)",
  ],
);

function sequence(...pieces: (string | fc.Arbitrary<string>)[]) {
  return fc.tuple(...pieces.map((piece) => typeof piece === "string" ? fc.constant(piece) : piece))
    .map((texts) => texts.join(""));
}

function some(piece: fc.Arbitrary<string>, maxLength: number) {
  return fc.array(piece, { maxLength }).map((texts) => texts.join(""));
}

const words = some(sequence(space, word), 3);
const redirections = some(
  sequence(space, fc.constantFrom(">f", "2>& 1", "< 'g'", ">> ?h", "&>i", "<<<j", "3<<< 'k'")),
  1,
);
const command = sequence(fc.constantFrom("run", "'run'", "command run", "x=1 run", "not run"), words, redirections);

/** Text for a here-document, with whatever would mean something outside one. */
export const documentLines = some(
  sequence(
    fc.constantFrom("", " ", "  ", "\t"),
    some(fc.constantFrom(..."a end END; ' \" ( ) { } [ ] # ; | <<X \\$ \\\\ \\n $v. $(w) é".split(" "), " "), 4),
    "\n",
  ),
  3,
);

/** A whole line that opens a here-document, and the document. */
const withDocument = sequence(
  command,
  space,
  fc.constantFrom("<<END", "<< 'END'", "<<-END", '3<<-"END"'),
  words,
  fc.constantFrom("", "", " | run", " # note", ";", "; run", " && begin; run; end", " \\\n# note\n", " <<END\nEND"),
  "\n",
  documentLines,
  "END\n",
);

function body(depth: number): fc.Arbitrary<string> {
  const inner = depth > 0 ? body(depth - 1) : fc.constant("");
  const block = fc.oneof(
    sequence("begin", fc.oneof(space, separator), inner, "end"),
    sequence("begin", space, fc.constantFrom("--strict", "--a=$b", "--c'd'"), words, separator, inner, "end"),
    sequence("{", fc.oneof(space, separator), inner, "}"),
    sequence("while ", command, separator, inner, "'end'"),
    sequence("if ", command, separator, inner, "else if ", command, separator, inner, "else", separator, inner, "end"),
    sequence("for v in", words, separator, inner, "end"),
    sequence("function f", words, separator, inner, "end"),
    sequence("switch v", separator, some(sequence("case", words, separator, inner), 2), "end"),
  );
  const stage = fc.oneof(command, command, sequence(block, redirections));
  const joint = fc.constantFrom("|", " | ", " 2>| ", " |\n", " && ", " ||\n\n", " \\\n| ", " && # note\n");
  const chain = sequence(
    fc.constantFrom("", "", "and ", "or ", "time "),
    stage,
    some(sequence(joint, stage), 1),
    separator,
  );
  return some(fc.oneof(chain, chain, chain, withDocument), 3);
}

/** Always valid. */
export const script = body(2);

const PLAIN_STATEMENTS = [
  "set -l a $b[1 $c] \"d $e[2]\" 'f' \\n >&2 2>/dev/null # g",
  "if not a (b | c) && d; e; else if f; g; else; h; end",
  "for a in b (c d) \\\n e\n if f; break; end\nend",
  'switch "$a"\ncase b (c)\n command d e\n or f\nend',
  "while a || b; begin; continue; end; end",
  "begin --strict --a=(b); c <<-E | d <<<e\n  $f $(g <<'F'\n)\nF\n)\n E\nend",
];

/** Everyday statements, with a few characters dropped or put in. */
export const nearlyValid = fc.tuple(
  fc.array(fc.constantFrom(...PLAIN_STATEMENTS), { minLength: 1, maxLength: 2 }),
  fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(2), fc.constantFrom("", ...FRAGMENTS)), { minLength: 1, maxLength: 2 }),
).map(([statements, edits]) =>
  edits.reduce((text, [place, dropped, added]) => {
    const at = place % text.length;
    return text.slice(0, at) + added + text.slice(at + dropped);
  }, statements.join("\n"))
);
