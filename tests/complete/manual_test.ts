import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import fc from "npm:fast-check@4.3.0";
import { readManual } from "../../src/complete/read/manual.ts";
import { testNeeding } from "../support/needs.ts";
import { Scratch } from "../support/shell.ts";

const summary = async (page: string) =>
  (await readManual(page, ["tool"])).options
    .map(({ names, choices, description }) => [...names, ...choices.map(({ name }) => name), description].join(" "));

const MAN = String.raw`.TH TOOL 1
.de Xx
.TP
\-\-defined
..
.SH SYNOPSIS
.TP
\-\-synopsis
.SH OPTIONS
.TP
\fB\-a\fR, \fB\-\-all\fR \" a comment
Take \fIevery\fP file, e.g. hidden ones. More words.
.TP
.BI \-L folder
.TQ
.BR \-\-[no\-]library = \fIfolder\fP
Look there\(aqs
.IP "\fB\-\-when\fR={always,never}" 4
When to act
.PP
\fB\-name\fR \fIpattern\fR
.RS 4
Match names
.RE
.PP
\-a is only mentioned in this sentence.
.nf
\-q, \-\-quiet    Say nothing at all
.fi
`;

Deno.test("options are read from the usual layouts of the man macros", async () => {
  assert.deepEqual(await summary(MAN), [
    "-a --all Take every file, e.g. hidden ones",
    "-L Look there's",
    "--library Look there's",
    "--no-library Look there's",
    "--when always never When to act",
    "-name Match names",
    "-q --quiet Say nothing at all",
  ]);
});

Deno.test("options are read from mdoc", async () => {
  const page = `.Sh DESCRIPTION
.Bl -tag -width Ds
.It Fl 4
Make
.Nm
use IPv4
.Pq see Xr ip 7 .
.It Fl o Ar file , Fl Fl output Ns = Ns Ar file
Write to
.Ar file .
.It Xo
.Fl p
.Op Ar host :
.Xc
Listen.
.El
`;
  assert.deepEqual(await summary(page), [
    "-4 Make tool use IPv4 (see ip(7))",
    "-o --output Write to file",
    "-p Listen",
  ]);
});

Deno.test("values are read from a list under an option, and subcommands from their section", async () => {
  const page = String.raw`.SH SYNOPSIS
tool [\-xz] COMMAND
.SH COMMANDS
.PP
\fBstart\fR \fIUNIT\fR\&...
.RS 4
Start units.
.RE
.TP
stop, halt
Stop them.
.SH OPTIONS
.IP "\-type c"
File is of type c:
.RS
.IP d
directory
.IP f
regular file
.RE
`;
  const { options, subcommands } = await readManual(page, ["tool"]);
  assert.deepEqual(subcommands.map(({ name, description }) => `${name} ${description}`), [
    "start Start units",
    "stop Stop them",
    "halt Stop them",
  ]);
  assert.deepEqual(options.map(({ names }) => names.join()), ["-type", "-x", "-z"]);
  assert.deepEqual(options[0].choices, [{ name: "d", description: "directory" }, {
    name: "f",
    description: "regular file",
  }]);
  const prose = ".SH SYNOPSIS\ntool FILE\n.PP\nThe tool looks there. The tool reads it.";
  assert.deepEqual((await readManual(prose, ["tool"])).subcommands, []);
  assert.deepEqual((await readManual(page.replace(" COMMAND\n", " FILE\n"), ["tool"])).subcommands, []);
});

Deno.test("any page gives plain names and one short line for each", async () => {
  const pieces = [...MAN.split(/(\s)/), "\n.It Fl ", "\n.TP\n-", "\\", "\\[u", "\x1b", "'", "(", "$", ";", "\udc80"];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 200, size: "max" }), async (page) => {
      for (const { names, choices, description } of (await readManual(page.join(""), ["tool"])).options) {
        for (const word of [...names, ...choices.map(({ name }) => name)]) assert.match(word, /^[\w.+?#@:/-]+$/);
        assert.match(description, /^[^\p{Cc}\p{Cs}]{0,81}$/u);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

function install(scratch: Scratch, name: string, page: string | Uint8Array, suffix = ""): void {
  scratch.write(`bin/${name}`, "#!/bin/sh\ntouch ran\n", 0o755);
  scratch.write(`man/man1/${name}.1${suffix}`, page);
}

const SET_UP = "set -p PATH $PWD/bin; set -x MANPATH $PWD/man";

Deno.test("a program without completions gets them from its manual page", async () => {
  using scratch = new Scratch();
  install(scratch, "tool", gzipSync(MAN), ".gz");
  install(scratch, "other", ".so man1/tool.1\n");
  install(scratch, "tool-sub", ".TP\n--own\nOf the subcommand\n");
  install(scratch, "written", MAN);
  install(scratch, "damaged", gzipSync(MAN).subarray(0, 40), ".gz");
  const script = `${SET_UP}
    complete -c written -l mine
    for line in 'tool --al' 'tool --when ' 'other --q' 'tool sub x --' 'written --' 'damaged --'; complete -C $line; end
    path filter ran`;
  const { stdout, stderr } = await scratch.run(["--no-config", "-c", script]);
  assert.equal(stderr, "");
  assert.deepEqual(stdout.trimEnd().split("\n"), [
    "--all\tTake every file, e.g. hidden ones",
    "always\tWhen to act",
    "never\tWhen to act",
    "--quiet\tSay nothing at all",
    "--own\tOf the subcommand",
    "--mine",
  ]);
});

testNeeding(["xz", "bzip2", "zstd"], "pages are read in the compressions that distributions use", async () => {
  using scratch = new Scratch();
  for (const name of ["xz", "bzip2", "zstd"]) install(scratch, `by-${name}`, `.TP\n--${name}\nPacked\n`);
  const script = `${SET_UP}
    for name in xz bzip2 zstd
      $name -q man/man1/by-$name.1; rm -f man/man1/by-$name.1
      complete -C "by-$name --"
    end`;
  const { stdout, stderr } = await scratch.run(["--no-config", "-c", script]);
  assert.deepEqual({ stdout, stderr }, { stdout: "--xz\tPacked\n--bzip2\tPacked\n--zstd\tPacked\n", stderr: "" });
});

Deno.test("fish_update_completions writes files in which a page's text stays text", async () => {
  using scratch = new Scratch();
  const description = `it's (touch ran) $HOME "; touch ran #`;
  install(scratch, "a (touch ran)\nb", MAN);
  install(scratch, "tool", `.TP\n\\-\\-odd\n${description}\n`);
  install(scratch, "latin", Uint8Array.from(".TP\r\n-e\r\ncaf\xe9\r\n", (char) => char.charCodeAt(0)));
  install(scratch, "plain", "No options here.\n");
  const script = `${SET_UP}
    fish_update_completions | tail -n 1
    rm -r man
    for file in $__fish_cache_dir/generated_completions/a*; source $file; end
    complete -C 'tool --o'; complete -C 'latin -'
    path filter ran`;
  const { stdout, stderr } = await scratch.run(["-c", script]);
  assert.equal(stderr, "");
  assert.equal(stdout, `Found options in 3 of 4 pages\n--odd\t${description}\n-e\tcafé\n`);
});
