import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { formatRecord } from "../../src/store/history-format.ts";
import { HISTORY, Home } from "./places.ts";

const word = fc.constantFrom("git", "Make", "src", "time", 'a"b', "c\\", "é", "x/y", "$(z)", "two\nlines");
const folder = fc.constantFrom("/", "/src", "/src/git", "/srcs", "/é");
/** `delay` is how many further commands are written before the result; long padding puts it in another block. */
const run = fc.record({
  words: fc.array(word, { minLength: 1, maxLength: 3 }),
  cwd: folder,
  status: fc.constantFrom(0, 1, undefined),
  delay: fc.nat(6),
  padding: fc.constantFrom(0, 0, 20_000),
});

Deno.test("a search by words, folder and status finds what reading every entry would", () => {
  const query = fc.record({ words: fc.array(word, { maxLength: 2 }), within: folder, status: fc.constant(0) }, {
    requiredKeys: ["words"],
  });
  fc.assert(
    fc.property(fc.array(run, { minLength: 10, maxLength: 40 }), query, (runs, { words, within, status }) => {
      using home = new Home();
      const entries = runs.map((run, at) => ({ ...run, id: `i${at}`, command: run.words.join(" ") }));
      const lines = entries.flatMap(({ command, cwd, id, status, delay, padding }, at) => [
        [at, formatRecord({ command, time: 1, cwd, id, paths: ["-".repeat(padding)] })],
        [at + delay, status === undefined ? "" : formatRecord({ result_of: id, status })],
      ]);
      home.write(HISTORY, lines.sort((a, b) => a[0] - b[0]).map(([, line]) => line).join(""));
      const text = words.join(" ");
      const wanted = entries.reverse().filter((entry) =>
        text.toLowerCase().split(/\s/).every((word) => entry.command.toLowerCase().includes(word)) &&
        (!within || within === "/" || entry.cwd === within || entry.cwd.startsWith(within + "/")) &&
        (status === undefined || entry.status === 0)
      ).filter((entry, at, all) => all.findIndex(({ command }) => command === entry.command) === at);
      const history = home.history();
      const found = [...history.search({ text, match: "words", within, status, withResults: true })];
      history.close();
      assert.deepEqual(found.map(({ id, status }) => [id, status]), wanted.map(({ id, status }) => [id, status]));
    }),
    { seed: 1, numRuns: 150 },
  );
});
