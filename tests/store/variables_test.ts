import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { fishCanHold, formatFishVariables, parseFishVariables } from "../../src/store/fish-variables.ts";
import { Variable } from "../../src/store/variable.ts";
import { decode, normalizeBytes } from "../../src/text/bytes.ts";
import { fixture, Home, list, VARIABLES } from "./places.ts";

const SAMPLE = fixture("variables.v1.json");
const SAMPLE_VARIABLES = new Map([
  ["EDITOR", new Variable(["vi"], true)],
  ["awkward", list("\x1d", "x\x1ey", "\udcff", "é😀\n")],
  ["empty_list", list()],
  ["empty_string", list("")],
  ["tools", new Variable(["/a", "/b"], false, true)],
]);

const text = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.uint8Array().map(decode),
  fc.constantFrom("", "\x1d", "\x1e", "\r\n", "\ufeff", "\\x41"),
);
const variable = fc.tuple(fc.array(text, { maxLength: 4 }), fc.boolean(), fc.boolean())
  .map(([values, exported, isPath]) => new Variable(values, exported, isPath));
const name = fc.constantFrom("a", "10", "9", "é", "__proto__", "constructor", "MANPATH");
const namesIn = async (home) => [...(await home.variables()).variables.keys()].sort();
const folderOf = (home) => [...Deno.readDirSync(home.path("~/.config/shoal"))].map(({ name }) => name);

Deno.test("the sample of format 1 opens", async () => {
  using home = new Home();
  home.write(VARIABLES, SAMPLE);
  assert.deepEqual((await home.variables()).variables, SAMPLE_VARIABLES);
});

Deno.test("any values round-trip, and reach a store that is already open", async () => {
  using home = new Home();
  const [writer, reader] = [await home.variables(), await home.variables()];
  const property = fc.asyncProperty(name, fc.option(variable, { nil: undefined }), async (name, value) => {
    await writer.set(name, value);
    reader.refresh();
    assert.deepEqual(reader.variables.get(name), value);
    assert.deepEqual(writer.refresh(), []);
  });
  await fc.assert(property, { seed: 5, numRuns: 300 });
  assert.deepEqual(home.warnings, []);
});

Deno.test("a change touches one sorted line and keeps unknown fields", async () => {
  using home = new Home();
  home.write(VARIABLES, SAMPLE);
  const store = await home.variables();
  await store.set("empty_string", list("x"));
  await store.set("b", list());
  const added = '    "b": {"values":[],"exported":false,"path":false},\n';
  assert.equal(home.read(VARIABLES), SAMPLE.replace('[""]', '["x"]').replace('    "empty_list"', `${added}$&`));
});

Deno.test("refresh names what another shell changed, even around our own write", async () => {
  using home = new Home();
  home.write(VARIABLES, SAMPLE);
  const [ours, theirs] = [await home.variables(), await home.variables()];
  await theirs.set("tools", undefined);
  await theirs.set("theirs", list("1"));
  await ours.set("ours", list("2"));
  assert.deepEqual(ours.refresh().sort(), ["theirs", "tools"]);
  assert.deepEqual(theirs.refresh(), ["ours"]);
});

Deno.test("reading creates nothing, and new files are private", async () => {
  using home = new Home();
  const store = await home.variables();
  assert.deepEqual([...Deno.readDirSync(home.home)], []);
  await store.set("a", list());
  assert.equal(Deno.statSync(home.path(VARIABLES)).mode & 0o777, 0o600);
  assert.equal(Deno.statSync(home.path("~/.config/shoal")).mode & 0o777, 0o700);
});

Deno.test("content is synced before it is renamed, and what a killed writer left is removed", async () => {
  using home = new Home();
  home.write(VARIABLES, SAMPLE);
  home.write(`${VARIABLES}.abc123.tmp`, "{");
  await (await home.variables()).set("a", list());
  assert.deepEqual(home.steps, ["sync", "rename"]);
  assert.deepEqual(folderOf(home), ["variables.v1.json"]);
});

const DAMAGED = {
  "cut short": SAMPLE.slice(0, 150),
  "NULs": "\0".repeat(64),
  "an array": "[]",
  "a number for a value": '{"variables": {"a": {"values": [1]}}}',
  "null for a variable": '{"variables": {"a": null}}',
};
for (const [kind, content] of Object.entries(DAMAGED)) {
  Deno.test(`a damaged file (${kind}) is named once and never overwritten`, async () => {
    using home = new Home();
    const path = home.write(VARIABLES, content);
    const store = await home.variables();
    await store.set("meanwhile", list("1"));
    store.refresh();
    assert.equal(home.read(VARIABLES), content);
    assert.equal(home.warnings.length, 1);
    assert.ok(home.warnings[0].includes(path));
    assert.deepEqual(store.variables.get("meanwhile"), list("1"));

    home.write(VARIABLES, SAMPLE);
    await store.set("later", list());
    assert.deepEqual(await namesIn(home), [...SAMPLE_VARIABLES.keys(), "later", "meanwhile"].sort());
  });
}

for (const [fault, reason] of [["full", /No space/], ["read-only", /Read-only/], ["unreadable", /denied/]]) {
  Deno.test(`a disk that is ${fault} gives one message and leaves the file intact`, async () => {
    using home = new Home();
    home.write(VARIABLES, SAMPLE);
    home.fault = fault;
    const store = await home.variables();
    await store.set("a", list("1"));
    await store.set("b", list("2"));
    assert.equal(home.warnings.length, 1);
    assert.match(home.warnings[0], reason);
    assert.deepEqual(store.variables.get("a"), list("1"));
    assert.equal(home.read(VARIABLES), SAMPLE);
    assert.deepEqual(folderOf(home), ["variables.v1.json"]);
  });
}

Deno.test("a read-only file is not replaced, even by root", async () => {
  using home = new Home();
  home.write(VARIABLES, SAMPLE, 0o444);
  await (await home.variables()).set("a", list());
  assert.match(home.warnings.join(), /Cannot save .*Permission denied/);
  assert.equal(home.read(VARIABLES), SAMPLE);
});

Deno.test("a folder in the file's place is reported", async () => {
  using home = new Home();
  home.write(`${VARIABLES}/inside`, "");
  await (await home.variables()).set("a", list());
  assert.match(home.warnings.join("\n"), /^Cannot read .*Is a directory.*$/);
});

Deno.test("a symbolic link, the owner and the mode are kept", async () => {
  using home = new Home();
  const target = home.write("~/dotfiles/variables.json", SAMPLE);
  Deno.chmodSync(target, 0o664);
  if (Deno.uid() === 0) Deno.chownSync(target, 1234, 5678);
  const access = ({ mode, uid, gid }) => [mode, uid, gid];
  const before = access(Deno.statSync(target));
  Deno.mkdirSync(home.path("~/.config/shoal"), { recursive: true });
  Deno.symlinkSync("../../dotfiles/variables.json", home.path(VARIABLES));
  await (await home.variables()).set("added", list());
  assert.ok(Deno.lstatSync(home.path(VARIABLES)).isSymlink);
  assert.deepEqual(access(Deno.statSync(target)), before);
  assert.match(home.read("~/dotfiles/variables.json"), /"added"/);

  Deno.removeSync(target);
  await (await home.variables()).set("dangling", list());
  assert.match(home.read("~/dotfiles/variables.json"), /"dangling"/);
});

Deno.test("a lock that is never released is waited for, then left behind", async () => {
  using home = new Home();
  home.write(VARIABLES, SAMPLE);
  using _lock = home.holdLock(VARIABLES);
  await (await home.variables()).set("a", list());
  assert.ok((await namesIn(home)).includes("a"));
  assert.deepEqual(home.warnings, []);
});

Deno.test("a writer that stalls and wakes does not undo the one that went past it", async () => {
  using home = new Home();
  home.write(VARIABLES, '{"variables": {}}');
  const [stalling, impatient] = [await home.variables(), await home.variables()];
  await impatient.set("first", list());
  home.onSync = () => {
    home.onSync = () => {};
    impatient.set("impatient", list());
  };
  await stalling.set("stalling", list());
  assert.deepEqual(await namesIn(home), ["first", "impatient", "stalling"]);
});

Deno.test("a file saved with a byte-order mark, CRLF or UTF-16 reads as the clean one", async () => {
  const saved = `\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`;
  const utf16 = new Uint8Array(Uint16Array.from(saved.split(""), (unit) => unit.charCodeAt(0)).buffer);
  for (const content of [saved, utf16]) {
    using home = new Home();
    home.write(VARIABLES, content);
    assert.deepEqual((await home.variables()).variables, SAMPLE_VARIABLES);
  }
});

Deno.test("fish's variables are imported once, and its file is not touched", async () => {
  using home = new Home();
  const theirs = "# VERSION: 3.0\nSETUVAR none:\\x1d\nSETUVAR blank:\nnonsense\n" +
    "SETUVAR --export --path p:a\\x20b\\x1e\\u00e9\\U0001f600\\xff\\uf6fe:\n";
  home.write("~/.config/fish/fish_variables", theirs);
  home.write("~/.config/fish/fishd.old", "SET older:1\n");
  const store = await home.variables();
  const p = new Variable(["a b", "é😀\udcff\udcfe:"], true, true);
  assert.deepEqual(store.variables, new Map([["none", list()], ["blank", list("")], ["p", p]]));
  for (const name of [...store.variables.keys()]) await store.set(name, undefined);
  assert.deepEqual(await namesIn(home), []);
  assert.equal(home.read("~/.config/fish/fish_variables"), theirs);
});

Deno.test("an older fishd file is imported, even where nothing can be written", async () => {
  using home = new Home();
  home.write("~/.config/fish/fishd.0123456789ab", "SET a:1\\x1e2\nSET_EXPORT GOPATH:/go\n");
  home.fault = "read-only";
  const GOPATH = new Variable(["/go"], true, true);
  assert.deepEqual((await home.variables()).variables, new Map([["a", list("1", "2")], ["GOPATH", GOPATH]]));
});

Deno.test("fish's format round-trips exactly the values that we say it can hold", () => {
  const property = fc.property(name, variable, (name, value) => {
    value.assign(value.values.map(normalizeBytes));
    const back = parseFishVariables(formatFishVariables(new Map([[name, value]]))).get(name);
    assert.equal(JSON.stringify(back) === JSON.stringify(value), fishCanHold(value));
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
