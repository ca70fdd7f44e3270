// A template's values are never code, and belong to the call that gave them.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import fc from "npm:fast-check@4.3.0";
import { $, Shell } from "../../mod.ts";
import { Scratch } from "../support/shell.ts";

/** A template from text in which each @ is a value. */
function template(text: string, ...values) {
  const raw = text.split("@");
  return [Object.assign([...raw], { raw }), ...values.length === 1 ? raw.slice(1).map(() => values[0]) : values];
}

const PRINT = "printf '%s\\0'", PASS = "begin; read -z got; printf '%s\\0' $got; end";
/** Code with a value in it, and what that prints. */
const PLACES: [string, (value: string) => string[]][] = [
  [`${PRINT} @ x@[1] @@`, (v) => [v, `x${v}[1]`, v + v]],
  [`${PRINT} "@y" '@' '$@' "\\$@" a'b@'"@"`, (v) => [`${v}y`, v, `$${v}`, `$${v}`, `ab${v}${v}`]],
  [`${PRINT} {@,b} {@} {a,{ @ ,c}}`, (v) => [v, "b", v, "a", v, "c"]],
  [`${PRINT} "$(printf %s. @ "$(printf %s. '@')")"`, (v) => [`${v}.${v}..`]],
  [`${PRINT} (# it's @ )\nstring collect -- @.)`, (v) => [`${v}.`]],
  [`# it's "@\n${PRINT} a#@ # @`, (v) => [`a#${v}`]],
  [`set -l name n; ${PRINT} $name@`, (v) => [`n${v}`]],
  [`V=@ eval '${PRINT.replaceAll("'", '"')} $V'`, (v) => [v]],
  [`for each in @; ${PRINT} $each; end`, (v) => [v]],
  [`{ ${PRINT} @ }`, (v) => [v]],
  [`${PASS} <<<@`, (v) => [`${v}\n`]],
  [`${PASS} <<END\n"@" '@\n@\nEND`, (v) => [`"${v}" '${v}\n${v}\n`]],
  [`${PASS} <<'END'\n$a (@) $@\n@\nEND`, (v) => [`$a (${v}) $${v}\n${v}\n`]],
  [`${PASS} <<-END\n  @ a\n   @\n  END`, (v) => [`${v} a\n ${v}\n`]],
  [`${PASS} <<-'END'\n  @ a\n   @\n  END`, (v) => [`${v} a\n ${v}\n`]],
  [`function kept; ${PRINT} @; end; kept`, (v) => [v]],
  [`begin --subshell\n${PRINT} @\nend`, (v) => [v]],
];
const BITS = [
  ..."ab '\"\\$()[]{}*?~#;|&<>\n\té,%-=",
  "END",
  "\nEND\n",
  "${…}",
  "$(exit 9)",
  "; exit 9;",
  "end",
  "%self",
];

Deno.test("a value is text wherever it stands", async () => {
  await using shell = new Shell();
  const value = fc.array(fc.constantFrom(...BITS), { maxLength: 6 }).map((bits) => bits.join(""));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...PLACES), { minLength: 1, maxLength: 4 }),
      value,
      fc.boolean(),
      async (places, value, strict) => {
        const { stdout, stderr, status } = await shell.$({ strict })(
          ...template(places.map(([code]) => code).join("\n"), value),
        );
        const expected = places.flatMap(([, prints]) => prints(value));
        assert.deepEqual([stdout.split("\0").slice(0, -1), stderr, status], [expected, "", 0]);
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

Deno.test("in a command's place, a value is one name and never a keyword", async () => {
  for (const name of ["echo a", "echo a; echo b", "(echo echo)", "A=1", "if", "not", "begin", "#", "ech?"]) {
    const { stdout, status } = await $`${name} echo ran`;
    assert.deepEqual([stdout, status === 0], ["", false], name);
  }
  assert.equal(await $`${["echo", "a  b"]} c`.text(), "a  b c");
});

Deno.test("an array is a list, and a value can be an index or a descriptor", async () => {
  assert.equal(
    await $`echo ${["a", "b"]}-${[1, 2n]} x${[]} "${["c", "d"]}" "${[]}" .`.text(),
    "a-1 b-1 a-2 b-2 c d  .",
  );
  assert.equal((await $`set l a b; echo $l[${2}] >&${2}`).stderr, "b\n");
});

Deno.test("a function keeps the values of the template that defined it", async () => {
  await using shell = new Shell();
  const define = (name: string, value: string) => shell.$`function ${name}; echo ${value} (echo ${value}); end`;
  await define("clean", "build");
  await define("other", "dist");
  assert.equal(await shell.$`echo ${"src"}; clean; other`.text(), "src\nbuild build\ndist dist");
  assert.equal(await shell.run("functions -c clean copy; functions -e clean; copy").text(), "build build");
  await shell.$`function leave --on-event go; echo ${"bye"}; end`;
  assert.equal(await shell.$`emit go ${"now"}`.text(), "bye");
});

Deno.test("no script can list a value, and no error shows one or a name for it", async () => {
  await using shell = new Shell();
  await shell.$`function login; test ${"hunter2"} = x; end; true ${"hunter2"}`;
  assert.doesNotMatch((await shell.run("set; set --show; env; functions login")).stdout, /hunter2|__shoal_value/);
  const errors = await Promise.all([
    shell.$`no-such-command ${"hunter2"}`,
    shell.$`echo ${"hunter2"} (`,
    shell.$`echo /no/such/${"hunter2"}*`,
    shell.$({ strict: true })`false ${"hunter2"}`,
  ]);
  for (const { stderr } of errors) assert.ok(stderr.includes("${…}") && !/hunter2|shoal_value/.test(stderr), stderr);
});

Deno.test("a result and a URL are values", async () => {
  using scratch = new Scratch();
  const url = pathToFileURL(scratch.write("a b%20#é.json", '{"version": 3}'));
  assert.deepEqual(await $`cat ${url}`.json(), { version: 3 });
  const result = await $`printf 'a b\n\n'`;
  assert.equal(
    await $`printf '<%s>' ${result} ${[new URL("https://example.com/?a")]}`.text(),
    "<a b\n><https://example.com/?a>",
  );
});

Deno.test("a value that would be lost or misread is refused", async () => {
  const running = $`echo abc`, cut = await $({ maxOutput: 1 })`echo abc`;
  for (const value of [null, {}, true, [["a"]], "a\0b", running, cut, new URL("file://elsewhere/a")]) {
    await assert.rejects($`echo ${value}`, TypeError);
  }
  await running;
  await assert.rejects($`echo "$${"HOME"}"`, /straight after/);
  await assert.rejects($(...template("echo \\@", "n")), /straight after/);
});
