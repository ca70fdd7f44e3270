// What the supervisor makes up for on older kernels, and what is refused where it has fewer means.
import assert from "node:assert/strict";
import { msg } from "../../src/i18n/message.ts";
import { systemFiles } from "../../src/sandbox/system-files.ts";
import { contract } from "../host/support.ts";
import { PRELUDE } from "./supervised.ts";
import { CAN_CONFINE, HAS_PYTHON } from "./support.ts";

const HOSTS = CAN_CONFINE && HAS_PYTHON ? ["posix"] : [];
const UNSUPERVISED = { unsupervised: msg("another supervisor is watching this process") };

async function confined(bench, rules, means) {
  const { confine } = await import("../../src/host/posix/confine/confine.ts");
  const read = [...systemFiles(bench.folder), ...rules.read ?? []];
  const overseer = { judge: ({ isGranted }) => isGranted };
  const confinement = await confine({ write: [], network: [], reopensStreams: false, ...rules, read }, overseer, means);
  const folder = confinement.enter(bench.folder, ".");
  return {
    async python(source: string, changes = {}) {
      const request = { folder, path: "/usr/bin/python3", argv: ["python3", "-I", "-c", PRELUDE + source], ...changes };
      return (await bench.output("", undefined, request)).trim().replaceAll("\n", " ");
    },
    [Symbol.dispose]() {
      folder.close();
      confinement.close();
    },
  };
}

contract(
  "on the first Landlock, files move between folders and are truncated only within the grants",
  async (bench) => {
    for (const name of ["out", "out/deep", "drop"]) bench.folder.makeFolder(name, 0o755);
    for (const name of ["out/a", "kept", "drop/unread"]) bench.write(name, "text");
    const [out, drop, kept] = ["out", "drop", "kept"].map((name) => `${bench.path}/${name}`);
    using box = await confined(bench, { read: [out, kept], write: [out, drop] }, { version: 1 });
    const said = await box.python(
      `attempt(lambda: os.rename("out/a", "out/deep/a")); attempt(lambda: os.link("out/deep/a", "out/b"))
attempt(lambda: os.truncate("out/b", 1))
attempt(lambda: os.rename("kept", "out/kept")); attempt(lambda: os.rename("drop/unread", "out/unread"))
attempt(lambda: os.truncate("kept", 0)); attempt(lambda: os.open("kept", os.O_TRUNC))`,
    );
    assert.equal(said, "ok ok ok EACCES EXDEV EACCES EACCES");
    assert.deepEqual([bench.read("out/deep/a"), bench.read("kept")], ["t", "text"]);
  },
  HOSTS,
);

contract("before Landlock limits signals, they reach only the sandbox, even through a shared group", async (bench) => {
  const { reader, writer } = bench.host.pipe(), outsider = bench.sh("read line; exit 7", [reader], { group: 0 });
  reader.close();
  using box = await confined(bench, {}, { version: 5 });
  const said = await box.python(
    `import signal, subprocess
attempt(lambda: os.kill(${outsider.child.pid}, signal.SIGTERM))
child = subprocess.Popen(["sleep", "100"]); child.terminate(); print(child.wait())
child = subprocess.Popen(["sleep", "100"]); signal.signal(signal.SIGTERM, signal.SIG_IGN); os.kill(0, signal.SIGTERM); print(child.wait())`,
    { group: outsider.child.pid },
  );
  writer.close();
  assert.deepEqual([said, await outsider], ["EPERM -15 -15", { kind: "exited", status: 7 }]);
}, HOSTS);

contract("the supervisor limits ports where Landlock cannot", async (bench) => {
  using granted = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  using other = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const network = [{ host: undefined, firstPort: granted.addr.port, lastPort: granted.addr.port }];
  const source =
    `for port in ${granted.addr.port}, ${other.addr.port}: attempt(lambda: socket.create_connection(("127.0.0.1", port)))`;
  for (const means of [{ version: 1 }, { sharesSockets: false }, UNSUPERVISED]) {
    using box = await confined(bench, { network }, means);
    assert.equal(await box.python(source), "ok EACCES");
  }
}, HOSTS);

contract("what needs more than the system allows is refused, with the reason", async (bench) => {
  const refuses = (rules, means, message) =>
    assert.rejects(confined(bench, rules, means), { code: "UNSUPPORTED", message });
  await refuses({ network: ["self"] }, { sharesSockets: false }, /limiting hosts .* pidfd_getfd/);
  await refuses({ network: ["self"] }, UNSUPERVISED, /limiting hosts .* another supervisor/);
  await refuses({ exceptions: { read: [], write: ["/x"] } }, UNSUPERVISED, /--deny-write need the supervisor/);
  await refuses({ asks: true }, UNSUPERVISED, /--ask needs the supervisor/);
}, HOSTS);

contract(
  "without a supervisor, chattr and sockets are closed, and a write grant under /dev/shm counts",
  async (bench) => {
    const shared = Deno.makeTempDirSync({ dir: "/dev/shm" });
    try {
      bench.write("f", "");
      using box = await confined(bench, { read: [bench.path], write: [shared, "/dev/null"] }, UNSUPERVISED);
      const said = await box.python(`import fcntl
attempt(lambda: fcntl.ioctl(open("f"), 0x40086602, bytes(8))); attempt(lambda: socket.socket(socket.AF_UNIX))
attempt(lambda: os.chmod("${shared}", 0o750))`);
      assert.equal(said, "EPERM EACCES ok");
    } finally {
      Deno.removeSync(shared);
    }
  },
  HOSTS,
);
