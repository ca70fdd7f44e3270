import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { readHelp } from "../../src/complete/read/help.ts";

const MARKS = { none: "", optional: "[=]", required: "=" };

/** Each option as `NAMES=CHOICES`, with FILE if it takes one; then the subcommands. */
async function summary(help: string, ...words: string[]): Promise<string[]> {
  const { options, subcommands } = await readHelp(help, ["tool", ...words]);
  return [
    ...options.map(({ names, value, takesFiles, choices }) =>
      names.join(" ") + MARKS[value] + (takesFiles ? "FILE" : "") + choices.map(({ name }) => name).join()
    ),
    ...subcommands.map(({ name, description }) => `${name}: ${description}`.trim()),
  ];
}

const LAYOUTS: Record<string, [help: string, expected: string[]]> = {
  GNU: [
    `Usage: tool [OPTION]... [FILE]...
  -a, --all                  take everything; compare
                             --some below
      --paint[=WHEN]         paint the output
  -w, --width=COLS           use this many columns
  -o, --output=FILE          write there
      --order=WORD           order by WORD: age (-t), size (-S), none
  -p, --mark=slash           mark folders
      --mark=STYLE           mark everything

The WHEN argument defaults to 'always' and can also be 'auto' or 'never'.`,
    [
      "-a --all",
      "--paint[=]always,auto,never",
      "-w --width=",
      "-o --output=FILE",
      "--order=age,size,none",
      "--mark=slash",
      "-p",
    ],
  ],
  argparse: [
    `usage: tool [-h] [-l {low,high}] {deploy,undo} ...

positional arguments:
  {deploy,undo}
    deploy (d)          Send it out
    undo                Take it back

options:
  -l {low,high}, --level {low,high}
                        How much
  --input INPUT
  -j JOBS, --jobs JOBS  How many at once`,
    ["-l --level=low,high", "--input=FILE", "-j --jobs=", "-h", "deploy: Send it out", "undo: Take it back"],
  ],
  clap: [
    `\x1b[1mUsage:\x1b[0m tool [OPTIONS] [COMMAND]

\x1b[1mCommands:\x1b[0m
  build, b  Compile it
  run       Run it

Options:
  -v, --verbose...
          Say more

      --format <FORMAT>
          Choose the layout

          Possible values:
          - text: For people
          - json: For programs

      --color <WHEN>  Colour [default: auto] [possible values: auto, never]`,
    ["-v --verbose", "--format=text,json", "--color=auto,never", "build: Compile it", "b: Compile it", "run: Run it"],
  ],
  cobra: [
    `Usage:
  tool [command]

CORE COMMANDS
  auth:        Log in
  ssh-key:     Manage keys

HELP TOPICS
  formatting:  Not a command

Flags:
  -s, --state string    Filter by state: {open|closed}
      --config string   Where the settings are
  -L, --limit int       At most this many (default 30)
    --wait=true:
\tWait for the end.`,
    ["-s --state=open,closed", "--config=FILE", "-L --limit=", "--wait", "auth: Log in", "ssh-key: Manage keys"],
  ],
  click: [
    `Usage: tool [OPTIONS] COMMAND [ARGS]...

Options:
  --debug / --no-debug  Debug it
  --hash [md5|sha1]     Which one
  -o, --out PATH

Commands:
  sync  Bring up to date.`,
    ["--debug --no-debug", "--hash=md5,sha1", "-o --out=FILE", "sync: Bring up to date"],
  ],
  Rich: [
    `╭─ Options ──────────────────────────╮
│ *  --name  -n   TEXT  Who it is     │
│    --loud             Shout         │
╰────────────────────────────────────╯
╭─ Commands ─────────────────────────╮
│ greet   Say hello                  │
╰────────────────────────────────────╯`,
    ["--name -n=", "--loud", "greet: Say hello"],
  ],
  "Go's flag": [
    "Usage of tool:\n  -count int\n    \thow many\n  -d\tshow differences\n  -trace string\n    \twrite a trace to this file",
    ["-count=", "-d", "-trace=FILE"],
  ],
  BSD: [
    "tool: illegal option -- -\nusage: tool [-46Aq] [-f file] [-force]\n            [-t dsa | rsa] source target",
    ["-4", "-6", "-A", "-q", "-f=FILE", "-force", "-t=dsa,rsa"],
  ],
  OpenSSL: [
    "Standard commands\nca      cms      crl      dgst\nx509\n\nGeneral options:\n -in infile         Read this\n -inform PEM|DER    Its format",
    ["-in=FILE", "-inform=PEM,DER", "ca:", "cms:", "crl:", "dgst:", "x509:"],
  ],
  BusyBox: [
    "Usage: tool [-cv] [-C DIR]\n\n\t-c\tCreate\n\t-C DIR\tWork there\n\t--strip NUM\tDrop this many",
    ["-c", "-C=FILE", "--strip=", "-v"],
  ],
  "names above their description": [
    "Available commands\n------------------\nallow [PATH]:\npermit [PATH]:\n  Trust it.\nstatus:\n  Show the state",
    ["allow: Trust it", "permit: Trust it", "status: Show the state"],
  ],
  "a grammar": [
    "Usage: tool [ OPTIONS ] OBJECT\nwhere  OBJECT := { address | link |\n                   route | rule }",
    ["address:", "link:", "route:", "rule:"],
  ],
};

for (const [name, [help, expected]] of Object.entries(LAYOUTS)) {
  Deno.test(`--help is read in the layout of ${name}`, async () => assert.deepEqual(await summary(help), expected));
}

Deno.test("examples are not taken for an option's values", async () => {
  assert.deepEqual(await summary("  --name <pattern>  Match names, e.g. 'a', 'b' or 'c'."), ["--name="]);
});

Deno.test("values are read from lists with slashes or asides", async () => {
  const help = "  --tb=style  Print mode (auto/long/no)\n  --form=WORD  across -x, commas -m, long -l";
  assert.deepEqual(await summary(help), ["--tb=auto,long,no", "--form=across,commas,long"]);
});

Deno.test("a list of any length gives a bounded number of values", async () => {
  const { options } = await readHelp(Array.from({ length: 30_000 }, (_, at) => `  --kind=v${at}  Text`).join("\n"), [
    "tool",
  ]);
  assert.deepEqual(options.map(({ choices }) => choices.length), [500]);
});

Deno.test("any output gives plain words and one short line for each", async () => {
  const pieces = [
    ...Object.values(LAYOUTS).flatMap(([help]) => help.split(/(\s+)/)),
    "\x1b]0;",
    "\x07",
    "\x9b",
    "$(",
    "\udc80",
    "\n  -",
  ];
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 300, size: "max" }), async (parts) => {
      const { options, subcommands } = await readHelp(parts.join(""), ["tool"]);
      const terms = [
        ...subcommands,
        ...options.flatMap((
          { names, description, choices },
        ) => [...choices, ...names.map((name) => ({ name, description }))]),
      ];
      for (const { name, description } of terms) {
        assert.match(name, /^[\w.+?#@:/-]+$/);
        assert.match(description, /^[^\p{Cc}\p{Cs}]{0,81}$/u);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
