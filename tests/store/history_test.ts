import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { strftime } from "../../src/builtins/history/strftime.ts";
import { formatFishEntry, parseFishHistory } from "../../src/store/fish-history.ts";
import { commandsIn, parseRecord, splitLines } from "../../src/store/history-format.ts";
import { commandMatcher } from "../../src/store/history-query.ts";
import { decode } from "../../src/text/bytes.ts";
import { fixture, HISTORY, Home } from "./places.ts";

const SAMPLE = fixture("fish_history.v1.jsonl");
const SAMPLE_COMMANDS = ["exec reboot", "echo \udcff\nend", "make test", "imported"];
const line = (command) => `${JSON.stringify({ command, time: 1 })}\n`;
const found = (history, query) => [...history.search(query)].map(({ command }) => command);
const command = fc.oneof(fc.string({ unit: "binary" }), fc.uint8Array().map(decode)).map((text) => `x${text}`);

Deno.test("the sample of format 1 opens, with each result on its command", () => {
  using home = new Home();
  home.write(HISTORY, SAMPLE);
  const entries = [...home.history().search({ withResults: true })];
  assert.deepEqual(entries.map(({ command }) => command), SAMPLE_COMMANDS);
  assert.deepEqual(entries.map(({ status }) => status), [undefined, 0, 2, undefined]);
  const made = { command: "make test", time: 1700000000, cwd: "/src", paths: ["test"], status: 2, duration_ms: 1500 };
  assert.deepEqual(entries[2], { ...made, id: "a0" });
});

Deno.test("a command is in the file before it runs, and in searches afterwards", () => {
  using home = new Home();
  const history = home.history();
  const finish = history.begin("sleep 1", { cwd: "/here" });
  assert.deepEqual(found(home.history()), ["sleep 1"]);
  assert.deepEqual([history.commands(), found(history, { withRunning: true })], [[], ["sleep 1"]]);
  finish(130, 12.4);
  assert.deepEqual(history.commands(), ["sleep 1"]);
  const [{ cwd, status, duration_ms }] = home.history().search({ withResults: true });
  assert.deepEqual([cwd, status, duration_ms], ["/here", 130, 12]);
  assert.equal(Deno.statSync(home.path(HISTORY)).mode & 0o777, 0o600);
});

Deno.test("any commands round-trip, in our format and in fish's", () => {
  using home = new Home();
  const history = home.history();
  const property = fc.property(command, (command) => {
    history.add(command);
    history.merge();
    assert.equal(history.search().next().value.command, command);
    const entry = { command: command.replaceAll("\0", ""), time: 7, paths: ["a\\b\nc"] };
    assert.deepEqual(parseFishHistory(formatFishEntry(entry)), [entry]);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

Deno.test("the quick listing finds the commands that parsing each line does, in damaged text too", () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab "\\}\né'), maxLength: 3 });
  const record = fc.oneof(
    fc.record({ command: text, time: fc.nat(), cwd: text, paths: fc.array(text), id: text }, {
      requiredKeys: ["command"],
    }),
    fc.record({ result_of: text, status: fc.nat() }),
  ).map((fields) => JSON.stringify(fields));
  const line = fc.tuple(record, fc.option(fc.nat(30)), fc.constantFrom("\n", "\n", "\n", "\r\n", "\0", ""))
    .map(([whole, cut, end]) => (cut === null || cut > 15 ? whole : whole.slice(0, -cut)) + end);
  const property = fc.property(fc.array(line), (lines) => {
    const parsed = splitLines(lines.join("")).flatMap((line) => parseRecord(line)?.command ?? []);
    assert.deepEqual(commandsIn(lines.join("")), parsed);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

Deno.test("passing over blocks never hides a match", () => {
  const word = fc.string({ unit: fc.constantFrom(...'aAn\n"\\*.([^+ é'), minLength: 1, maxLength: 5 });
  const query = fc.record({
    text: word.map((text) => text.slice(0, 3)),
    match: fc.constantFrom("contains", "prefix", "line-prefix", "exact", "subsequence"),
    caseSensitive: fc.boolean(),
    wildcards: fc.boolean(),
  });
  using home = new Home();
  const history = home.history();
  const property = fc.property(word, query, (command, query) => {
    home.write(HISTORY, line(command));
    history.merge();
    assert.deepEqual(found(history, query), [command].filter(commandMatcher(query)));
  });
  fc.assert(property, { seed: 5, numRuns: 800 });
});

Deno.test("a large file is read only as far as a search goes, across blocks and long lines", () => {
  using home = new Home();
  const commands = Array.from({ length: 20_000 }, (_, index) => `é ${index}`.padEnd(index === 9000 ? 200_000 : 0, "é"));
  home.write(HISTORY, commands.map(line).join(""));
  const history = home.history();
  history.add("new");
  assert.ok(home.bytesRead <= 2);
  assert.equal(history.search({ text: "é" }).next().value.command, "é 19999");
  assert.ok(home.bytesRead < 50_000);
  assert.ok(history.scan({ text: "absent" }).toArray().length > 10);
  assert.deepEqual(history.commands(), ["new", ...commands.reverse()]);
});

Deno.test("blocks that a listing let go are read again as they were, though the file has been replaced", () => {
  using home = new Home();
  const commands = Array.from({ length: 5000 }, (_, index) => `é ${index}`);
  home.write(HISTORY, commands.map(line).join(""));
  const history = home.history();
  assert.deepEqual(history.commands(), commands.reverse());
  home.history().delete(["é 0", "é 4000"]);
  assert.deepEqual([found(history), found(history, { text: "é" })], [commands, commands]);
});

Deno.test("other shells' commands appear after a merge, and a repeated one appears once", () => {
  using home = new Home();
  home.write(HISTORY, line("old") + line("twice"));
  const [ours, theirs] = [home.history(), home.history()];
  ours.add("twice");
  theirs.add("theirs");
  theirs.delete(["old"]);
  assert.deepEqual(ours.commands(), ["twice", "old"]);
  ours.merge();
  assert.deepEqual(ours.commands(), ["theirs", "twice"]);
});

Deno.test("a filter finds an older run of a command", () => {
  using home = new Home();
  const history = home.history();
  history.begin("make", { cwd: "/a" })(1, 0);
  history.begin("make", { cwd: "/b" })(0, 0);
  for (const view of [history, home.history()]) {
    assert.deepEqual([found(view, { cwd: "/a" }), found(view, { cwd: "/a", status: 0 })], [["make"], []]);
    assert.deepEqual([...view.search({ status: 1 })].map(({ cwd }) => cwd), ["/a"]);
  }
});

Deno.test("private and ephemeral commands never reach the disk", () => {
  using home = new Home();
  const history = home.history();
  history.begin("private", { persistence: "memory" })(0, 0);
  history.begin(" brief", { persistence: "ephemeral" })(0, 0);
  assert.deepEqual(history.commands(), [" brief", "private"]);
  history.add("");
  assert.deepEqual(history.commands(), ["private"]);
  assert.deepEqual([...Deno.readDirSync(home.home)], []);
});

Deno.test("deleting removes the text from the file and keeps every other line", () => {
  using home = new Home();
  home.write(HISTORY, SAMPLE, 0o640);
  const history = home.history();
  assert.ok(history.delete(["make test"]));
  assert.equal(home.read(HISTORY), SAMPLE.replace(/.*"a0".*\n/g, ""));
  assert.equal(Deno.statSync(home.path(HISTORY)).mode & 0o777, 0o640);
  assert.ok(!history.commands().includes("make test"));
});

Deno.test("clearing the session leaves earlier runs and other shells' commands", () => {
  using home = new Home();
  home.write(HISTORY, line("both"));
  const history = home.history();
  history.add("merged");
  history.merge();
  history.begin("both")(0, 0);
  history.add("ours");
  home.history().add("theirs");
  history.clearSession();
  assert.deepEqual([history.commands(), home.history().commands()], [["merged", "both"], ["theirs", "merged", "both"]]);
});

const HARMED = {
  "a torn line": `${line("a")}{"command":"to\n${line("b")}`,
  "a torn line with the next one joined to it": `${line("a")}{"command":"to${line("b")}`,
  "a run of NULs": `${line("a").trim()}${"\0".repeat(70_000)}${line("b")}`,
  "a torn last line": `${line("a")}${line("b")}{"comm`,
  "lines of the wrong shape": `${line("a")}null\n[1]\n{"command":7}\n\udcff\n${line("b")}`,
  "a byte-order mark and CRLF": `\ufeff${line("a")}${line("b")}`.replaceAll("\n", "\r\n"),
};
for (const [harm, content] of Object.entries(HARMED)) {
  Deno.test(`the entries around ${harm} are read`, () => {
    using home = new Home();
    home.write(HISTORY, content);
    home.history().add("c");
    assert.deepEqual(home.history().commands(), ["c", "b", "a"]);
    home.history().delete(["b"]);
    assert.deepEqual(home.history().commands(), ["c", "a"]);
  });
}

Deno.test("a file saved anew in another form is named in a warning", () => {
  using home = new Home();
  for (const content of [Uint8Array.of(0xff, 0xfe, 0x7b, 0), `[${line("a")}]`]) {
    home.write(HISTORY, content);
    home.history();
    assert.match(home.warnings.pop(), /fish_history.v1.jsonl': it is not JSON lines in UTF-8/);
  }
});

for (const fault of ["full", "read-only"]) {
  Deno.test(`a disk that is ${fault} gives one message, and the commands are saved once it recovers`, () => {
    using home = new Home();
    home.write(HISTORY, SAMPLE);
    const history = home.history();
    home.fault = fault;
    history.begin("one")(0, 0);
    history.begin("two")(0, 0);
    assert.equal(home.warnings.length, 1);
    assert.ok(home.warnings[0].includes(home.path(HISTORY)));
    assert.ok(home.read(HISTORY).startsWith(SAMPLE));
    assert.deepEqual(history.commands(), ["two", "one", ...SAMPLE_COMMANDS]);
    home.fault = undefined;
    history.add("three");
    assert.deepEqual(home.history().commands(), ["three", "two", "one", ...SAMPLE_COMMANDS]);
  });
}

Deno.test("a command added past a lock that hangs survives the holder's rewrite", () => {
  using home = new Home();
  home.write(HISTORY, line("secret") + line("old"));
  home.onSync = () => {
    home.onSync = () => {};
    home.history().add("meanwhile");
  };
  home.history().delete(["secret"]);
  assert.deepEqual(home.history().commands(), ["meanwhile", "old"]);
});

Deno.test("a link is followed, and one to /dev/null keeps nothing in silence", () => {
  using home = new Home();
  Deno.mkdirSync(home.path("~/.local/share/shoal"), { recursive: true });
  for (const [target, kept] of [[home.path("elsewhere"), ["b"]], ["/dev/null", []]]) {
    Deno.symlinkSync(target, home.path(HISTORY));
    const history = home.history();
    history.add("a");
    history.add("b");
    history.delete(["a"]);
    assert.deepEqual([home.history().commands(), Deno.readLinkSync(home.path(HISTORY))], [kept, target]);
    Deno.removeSync(home.path(HISTORY));
  }
  assert.deepEqual(home.warnings, []);
});

Deno.test("fish's history is imported once, and its file is not touched", () => {
  using home = new Home();
  const theirs =
    "- cmd: cat a\\\\b\\nc\n  when: 10\n  paths:\n    - a\n\0\0\0- cmd: x: y\n  when: 11\njunk\n- cmd: cut";
  home.write("~/.local/share/fish/fish_history", theirs);
  assert.equal(home.history(true).commands().length, 3);
  assert.equal(home.files.stat(home.path(HISTORY)), undefined);
  const entries = [...home.history().search()].map(({ command, time, paths }) => [command, time, paths]);
  assert.deepEqual(entries, [["cut", 0, undefined], ["x: y", 11, undefined], ["cat a\\b\nc", 10, ["a"]]]);
  home.history().clear();
  assert.deepEqual(home.history().commands(), []);
  assert.equal(home.read("~/.local/share/fish/fish_history"), theirs);
});

Deno.test("without a history of fish's, bash's commands are taken where fish can run them", () => {
  using home = new Home();
  const path = home.write("~/.bash_history", "#1500000000\nls -l\necho `date`\n[[ -e x ]]\nA=1\ngit log\n");
  const entries = [...home.history(false, path).search()].map(({ command, time }) => [command, time]);
  assert.deepEqual(entries, [["git log", 1500000000], ["ls -l", 1500000000]]);
});

Deno.test("times are formatted as strftime does", () => {
  const seconds = new Date(2021, 0, 3, 15, 4, 5).getTime() / 1000;
  assert.equal(
    strftime("%c|%F %r|%j %U %W %G-%V %u", seconds),
    "Sun Jan  3 15:04:05 2021|2021-01-03 03:04:05 PM|003 01 00 2020-53 7",
  );
  assert.equal(strftime("%-d %_m %^b %6Y %Ey %l%P %q %%%n", seconds), "3  1 JAN 002021 21  3pm %q %\n");
  assert.equal(strftime("%s", seconds), String(seconds));
});
