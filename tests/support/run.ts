// Runs `deno test` with the given arguments and ends with one plain line of totals.
const report = Deno.makeTempFileSync({ suffix: ".xml" });
const { code } = await new Deno.Command(Deno.execPath(), {
  // Not --parallel: its threads share one process, and with it the umask and the signals that some tests watch.
  args: ["test", "-A", "--no-check", `--junit-path=${report}`, ...Deno.args],
  // Shells that tests run in their own process would otherwise speak the language of whoever runs the tests.
  env: { LANGUAGE: "en" },
}).spawn().status;
const xml = Deno.readTextFileSync(report);
Deno.removeSync(report);

const count = (tag: string) => xml.match(new RegExp(`<${tag}\\b`, "g"))?.length ?? 0;
const [failed, skipped] = [count("failure") + count("error"), count("skipped")];
if (skipped) console.log(`${skipped} skipped`);
// A file that does not load fails the run without being a test.
console.log(`${count("testcase") - failed - skipped} passed, ${failed || Number(code !== 0)} failed`);
Deno.exit(code);
