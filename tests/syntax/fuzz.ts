// `deno task fuzz MINUTES [SEED]`: runs the parser's property tests over and over, each round with the next seed.
const minutes = Number(Deno.args[0]);
let seed = Number(Deno.args[1] ?? Math.floor(Math.random() * 2 ** 30));
if (!(minutes > 0) || !Number.isInteger(seed)) {
  console.error("usage: deno task fuzz MINUTES [SEED]");
  Deno.exit(2);
}

const deadline = Date.now() + minutes * 60_000;
let cases = 0, rounds = 0, failures = 0;
for (; Date.now() < deadline; seed++, rounds++) {
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["test", "-A", "--no-check", `${import.meta.dirname}/properties_test.ts`],
    env: { SHOAL_TEST_SEED: String(seed), NO_COLOR: "1" },
  }).output();
  const output = new TextDecoder().decode(stdout);
  for (const [, count] of output.matchAll(/^cases: (\d+)$/gm)) cases += Number(count);
  if (success) continue;
  failures++;
  console.log(`SHOAL_TEST_SEED=${seed} fails:\n${output.slice(output.indexOf("ERRORS"))}`);
}
console.log(`${cases} cases passed in ${rounds} rounds, of which ${failures} failed`);
Deno.exit(failures > 0 ? 1 : 0);
