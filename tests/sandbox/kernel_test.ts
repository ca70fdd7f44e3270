// What the kernel enforces by itself, with no policy in front of it and no supervisor.
import assert from "node:assert/strict";
import type { KernelRules } from "../../src/host/supervision.ts";
import { systemFiles } from "../../src/sandbox/system-files.ts";
import { type Bench, contract } from "../host/support.ts";
import { CAN_CONFINE, HAS_PYTHON } from "./support.ts";

async function confined(bench: Bench, rules: Partial<KernelRules>, version?: number) {
  const { confine } = await import("../../src/host/posix/confine/confine.ts");
  const read = [...systemFiles(bench.folder), ...rules.read ?? []];
  const confinement = await confine(
    { write: [], network: [], reopensStreams: false, ...rules, read },
    undefined,
    version === undefined ? {} : { version },
  );
  const folder = confinement.enter(bench.folder, ".");
  return {
    folder,
    output: (script: string) => bench.output(script, undefined, { folder }),
    [Symbol.dispose]() {
      folder.close();
      confinement.close();
    },
  };
}

const HOSTS = CAN_CONFINE ? ["posix"] : [];

contract("the kernel binds a confined folder's own calls, and no other folder's", async (bench) => {
  bench.folder.makeFolder("in", 0o755);
  bench.write("in/a", "a");
  bench.write("secret", "s");
  using box = await confined(bench, { read: [`${bench.path}/in`] });
  assert.equal(box.folder.readFile("in/a").length, 1);
  assert.throws(() => box.folder.readFile("secret"), { code: "EACCES" });
  assert.throws(() => box.folder.list("."), { code: "EACCES" });
  assert.throws(() => box.folder.open("in/b", "write"), { code: "EACCES" });
  assert.throws(() => box.folder.remove("in/a"), { code: "EACCES" });
  assert.equal(bench.read("secret"), "s");
}, HOSTS);

contract("without a write grant, a program cannot change modes or times either", async (bench) => {
  bench.write("f", "", 0o600);
  using box = await confined(bench, { read: [bench.path] });
  assert.match(await box.output("chmod 666 f"), /not permitted/);
  assert.equal(bench.folder.stat("f")?.permissions, 0o600);
}, HOSTS);

contract("an older Landlock refuses ports, and seccomp stands in for its truncation rule", async (bench) => {
  await assert.rejects(confined(bench, {}, 0), { code: "UNSUPPORTED", message: /no Landlock/ });
  await assert.rejects(confined(bench, { network: [{ host: undefined, firstPort: 443, lastPort: 443 }] }, 3), {
    code: "UNSUPPORTED",
    message: /6\.7/,
  });
  bench.write("f", "kept");
  bench.write("out", "old");
  using box = await confined(bench, { read: [bench.path], write: [`${bench.path}/out`] }, 1);
  assert.equal(await box.output("echo new >out"), "");
  for (const call of HAS_PYTHON ? ["truncate('f', 0)", "open('f', os.O_TRUNC)"] : []) {
    assert.match(await box.output(`python3 -c "import os; os.${call}"`), /PermissionError/);
  }
  assert.deepEqual([bench.read("f"), bench.read("out")], ["kept", "new\n"]);
}, HOSTS);
