// `deno task replay`: runs the script tests under the real fish in $FISH or on PATH, to show that they expect what it does.
import { findRealFish } from "./real-fish.ts";
import { checkScript, scriptTests } from "./scripts.ts";

const fish = findRealFish();
if (!fish) throw new Error("No real fish is on PATH; install one or set FISH to its path.");

for (const script of scriptTests()) {
  if (!script.only.includes("shoal")) Deno.test(`${script.name} (fish)`, () => checkScript(script, fish));
}
