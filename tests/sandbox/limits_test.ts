// --max-memory and --max-processes.
import assert from "node:assert/strict";
import { parseSize } from "../../src/sandbox/limits.ts";
import { PYTHON, python, supervised } from "./supervised.ts";

Deno.test("sizes are read in powers of 1,024", () => {
  assert.deepEqual(["7", 7, "2k", "1.5M", "1 GiB", "3MB"].map(parseSize), [7, 7, 2048, 1572864, 2 ** 30, 3145728]);
  for (const text of ["", "0", "-1", "1X", "M", "1e3", "9999999T", true]) {
    assert.throws(() => parseSize(text), /needs a size/);
  }
});

/** Each of `count` processes fills this many megabytes, and the first waits for a signal or for them all to have done so. */
const FILL = `import signal
count, megabytes, waits = map(int, sys.argv[1:]); ready, done = os.pipe(), os.pipe()
for _ in range(count):
    if os.fork() == 0: os.close(done[1]); kept = b"x" * (megabytes << 20); os.write(ready[1], b"."); os.read(done[0], 1); os._exit(0)
for _ in range(count): os.read(ready[0], 1)
if waits: signal.pause()
print("done")`;

supervised("memory is limited for all the programs together", async (scratch) => {
  assert.equal((await python(scratch, ["--max-memory=400M"], FILL, 3, 60, 0)).said, "done");
  const { status, stderr } = await python(scratch, ["--max-memory=120M"], FILL, 3, 60, 1);
  assert.deepEqual([status, stderr], [137, "shoal: ended, since it used more memory than --max-memory=120M allows\n"]);
}, { eachUser: true });

supervised("memory that processes share counts once", async (scratch) => {
  const source = `import time; kept = b"x" * (60 << 20)
for _ in range(5):
    if os.fork() == 0: time.sleep(0.3); os._exit(0)
for _ in range(5): os.wait()
print("done")`;
  assert.equal((await python(scratch, ["--max-memory=200M"], source)).said, "done");
});

supervised("the script's own variables count as memory, with no sandbox too", async (scratch) => {
  const script = "while true; set -a list (string repeat -n 100000 (random)x | string upper); end";
  const { status, stderr } = await scratch.run(["--max-memory=60M", "-c", script]);
  assert.equal(status, 137);
  assert.match(stderr, /--max-memory=60M/);
});

supervised("processes are limited, whoever starts them, and those that have ended do not count", async (scratch) => {
  assert.equal((await python(scratch, ["--max-processes=4"], FILL, 3, 0, 0)).said, "done");
  const over = await python(scratch, ["--max-processes=3"], FILL, 3, 0, 0);
  assert.deepEqual([over.said, over.status], ["", 137]);
  assert.match(over.stderr, /more processes than --max-processes=3 allows\n$/);
  const shell = (script: string) => scratch.run(["--allow-run", "--max-processes=2", "-c", script]);
  assert.equal((await shell("for i in 1 2 3 4 5; echo $i | cat | cat; end")).stdout, "1\n2\n3\n4\n5\n");
  assert.equal((await shell("sleep 100 | sleep 100 | sleep 100; echo went on")).status, 137);
});

supervised("daemons count as processes, and threads do not", async (scratch) => {
  const threads =
    "import threading; e = threading.Event(); [threading.Thread(target=e.wait).start() for _ in range(9)]; e.set()";
  assert.equal((await python(scratch, ["--max-processes=1"], threads)).status, 0);
  const daemon = `${PYTHON} -c 'import os, signal; os.fork() or (os.setsid(), signal.pause())'`;
  for (const flags of [["--allow-run"], []]) {
    const { status } = await scratch.run([
      ...flags,
      "--max-processes=3",
      "-c",
      `for i in 1 2 3; ${daemon}; end; sleep 100`,
    ]);
    assert.equal(status, 137);
  }
});
