import { checkScript, scriptTests } from "./support/scripts.ts";
import { FISH, HOSTS } from "./support/shell.ts";

for (const script of scriptTests()) {
  for (const host of HOSTS) {
    if (host === "deno" && script.only.includes("posix")) continue;
    Deno.test(`${script.name} (${host} host)`, () => checkScript(script, FISH, host));
  }
}
