import assert from "node:assert/strict";
import type { ChildChange } from "../../src/host/host.ts";
import { describeSignal, parseSignal, signalName, SIGNALS } from "../../src/host/signals.ts";
import { decode, encode } from "../../src/text/bytes.ts";
import { contract, inOwnProcess, IS_UNDER_LOADER, readAll, readLine } from "./support.ts";

contract("a program's end is told with its status or signal", async (bench) => {
  assert.deepEqual(await bench.sh("exit 3"), { kind: "exited", status: 3 });
  assert.deepEqual(await bench.sh("kill -TERM $$"), { kind: "killed", signal: SIGNALS.TERM });
  const sleeping = bench.sh("exec sleep 100");
  bench.host.kill(sleeping.child.pid, SIGNALS.KILL);
  assert.deepEqual(await sleeping, { kind: "killed", signal: SIGNALS.KILL });
  assert.throws(() => bench.host.kill(sleeping.child.pid, 0), { code: "ESRCH" });
});

contract("many programs run at once", async (bench) => {
  const ends = await Promise.all(Array.from({ length: 50 }, (_, index) => bench.sh(`exit ${index}`)));
  assert.deepEqual(ends, ends.map((_, status) => ({ kind: "exited", status })));
});

contract("a program gets its own folder, environment and umask, and the process keeps its own", async (bench) => {
  const before = [Deno.cwd(), Deno.umask()];
  const output = await bench.output('pwd -P; umask; echo "$A$HOME"', undefined, {
    environment: ["A=b=c"],
    umask: 0o027,
  });
  assert.equal(output, `${bench.path}\n0027\nb=c\n`);
  assert.deepEqual([Deno.cwd(), Deno.umask()], before);
});

contract("a file without #! goes to /bin/sh only if it is text and not fish", async (bench) => {
  const run = (path: string) => bench.output("", undefined, { path, argv: [path, "word"] });
  bench.write("plain", "echo $1\n", 0o755);
  bench.write("plain.fish", "echo\n", 0o755);
  bench.write("binary", "\x01\0\0", 0o755);
  bench.write("data", "echo\n");
  assert.equal(await run("./plain"), "word\n");
  await assert.rejects(run("./plain.fish"), { code: "ENOEXEC" });
  await assert.rejects(run("./binary"), { code: "ENOEXEC" });
  await assert.rejects(run("./data"), { code: "EACCES" });
  await assert.rejects(run("./none"), { code: "ENOENT" });
});

contract("two outputs on one pipe or file keep their order", async (bench) => {
  const script = "for n in 1 2 3; do echo o$n; echo e$n >&2; done", expected = "o1\ne1\no2\ne2\no3\ne3\n";
  assert.equal(await bench.output(script), expected);
  const file = await bench.folder.open("log", "write");
  await file.write(encode("before\n"));
  await bench.sh(script, [undefined, file, file]);
  await file.write(encode("after\n"));
  file.close();
  assert.equal(bench.read("log"), `before\n${expected}after\n`);
});

contract("descriptors above 2 reach a program", async (bench) => {
  const { reader, writer } = bench.host.pipe();
  const ended = bench.sh("echo five >&5", [undefined, undefined, undefined, undefined, undefined, writer]);
  writer.close();
  assert.equal(await readAll(reader), "five\n");
  await ended;
});

for (const source of ["pipe", "file"]) {
  contract(`the shell and its programs take turns reading a ${source}`, async (bench) => {
    bench.write("lines", "1\n2\n3\n4\n");
    const pipe = bench.host.pipe();
    await pipe.writer.write(bench.folder.readFile("lines"));
    const input = source === "pipe" ? pipe.reader : await bench.folder.open("lines", "read");
    assert.equal(await readLine(input), "1\n");
    assert.equal(await bench.output("true", input), "");
    assert.equal(await bench.output("read line; echo $line", input), "2\n");
    assert.equal(await readLine(input), "3\n");
    pipe.writer.close();
    assert.equal(await bench.output("cat", input), "4\n");
    assert.equal(await readAll(input), "");
    pipe.reader.close();
  });
}

contract("piped input has no name, and can be opened again after its writer has gone", async (bench) => {
  const { reader, writer } = bench.host.pipe();
  await writer.write(encode("x\n"));
  writer.close();
  const script = "cat; cat /dev/stdin; case $(readlink /proc/self/fd/0) in /*) echo named; esac";
  assert.equal(await bench.output(script, reader), "x\n");
  reader.close();
});

contract("a program that ignores a full pipe leaves all of it", async (bench) => {
  const { reader, writer } = bench.host.pipe();
  const writing = writer.write(new Uint8Array(300_000).fill(97));
  writer.close();
  await bench.sh("true", [reader]);
  assert.equal((await readAll(reader)).length, 300_000);
  await writing;
});

contract("an endless writer is ended by SIGPIPE when its reader has gone", async (bench) => {
  const { reader, writer } = bench.host.pipe();
  const endless = bench.sh("exec yes", [undefined, writer]);
  const head = bench.output("head -n 2", reader);
  writer.close();
  reader.close();
  assert.equal(await head, "y\ny\n");
  assert.deepEqual(await endless, { kind: "killed", signal: SIGNALS.PIPE });
});

contract("output is readable at the end, though the program's own child holds the pipe", async (bench) => {
  const { reader, writer } = bench.host.pipe();
  const ended = bench.sh("sleep 100 & echo $!", [undefined, writer]);
  writer.close();
  await ended;
  bench.host.kill(Number(decode(reader.readReady()!)), SIGNALS.KILL);
  assert.equal(await readAll(reader), "");
});

contract("a signal is handled before the end of the program that sent it", async (bench) => {
  const { output } = await inOwnProcess(
    bench,
    `let count = 0;
    host.onSignal(${SIGNALS.USR2}, () => count++);
    for (let sent = 1; sent <= 20; sent++) {
      await bench.sh("kill -USR2 $PPID");
      if (count !== sent) console.log("late");
    }
    console.log(count);`,
  );
  assert.equal(output, "20\n");
});

// The sleep outlasts the half second after which Deno does that.
contract("handled and ignored signals stay so after Deno has set up its own", async (bench) => {
  const source = `host.onSignal(2, () => console.log("handled"));
    await bench.sh("sleep 0.7", [], { group: host.jobControl && 0 });
    await bench.sh("kill -INT $PPID; kill -HUP $PPID");
    await bench.sh("true");
    console.log("alive");`;
  assert.equal((await inOwnProcess(bench, source, "trap '' HUP")).output, "handled\nalive\n");
}, Deno.build.os === "linux" ? undefined : []);

contract("the process can end by a signal, or become a program", async (bench) => {
  const killed = await inOwnProcess(bench, `host.onSignal(2, () => {}); host.exitBySignal(2);`);
  assert.equal(killed.signal, "SIGINT");
  const replaced = await inOwnProcess(
    bench,
    `await host.exec({ ...bench.request("", standard), path: "./none" }).catch((error) => console.log(error.code));
    await host.exec(bench.request("echo replaced; exit 7", standard));`,
  );
  assert.deepEqual([replaced.code, replaced.output], [7, "ENOENT\nreplaced\n"]);
});

contract("a program outlives the process, still writing to its file", async (bench) => {
  await bench.sh("mkfifo go done");
  const source = `const log = await bench.folder.open("log", "write");
    bench.sh("cat go; : >done", [undefined, log]).child.unref();`;
  assert.equal((await inOwnProcess(bench, source, "exec >/dev/null 2>&1")).code, 0);
  await bench.sh("echo later >go; cat done >/dev/null");
  assert.equal(bench.read("log"), "later\n");
});

contract("a program inherits what the shell inherited, and nothing of the runtime's", async (bench) => {
  const { output } = await inOwnProcess(
    bench,
    `for (const signal of [1, 2, 15]) host.onSignal(signal, () => {});
    console.log(host.process.ignoresSignal(1), host.process.ignoresSignal(2));
    await bench.sh("exec grep -E 'Sig(Blk|Ign)' /proc/self/status", standard);
    await bench.sh("exec ls /proc/self/fd", Object.assign(standard, { 7: host.inherited().get(7) }));`,
    "trap '' HUP; exec 7</dev/null",
  );
  assert.equal(output, "true false\nSigBlk:\t0000000000000000\nSigIgn:\t0000000000000001\n0\n1\n2\n3\n7\n");
}, ["posix"]);

contract("a renamed process shows its new name to others, and the runtime still works", async (bench) => {
  const source = `host.process.rename("-fish");
    await bench.sh("cat /proc/$PPID/comm; tr -d '\\\\0' </proc/$PPID/cmdline; echo", standard);
    console.log(process.argv0 === Deno.execPath());`;
  assert.equal((await inOwnProcess(bench, source)).output, "fish\n-fish\ntrue\n");
}, IS_UNDER_LOADER ? [] : ["posix"]);

contract("limits bind programs and not the process", async (bench) => {
  const { hard } = bench.host.inheritedLimit("nofile");
  const own = Deno.readTextFileSync("/proc/self/limits"), before = await bench.output("ulimit -Sn");
  const few = new Map([["nofile", { soft: 100n, hard }]]), brief = new Map([...few, ["cpu", { soft: 50n, hard: 60n }]]);
  assert.equal(await bench.output("ulimit -Sn", undefined, { limits: few }), "100\n");
  assert.equal(await bench.output("ulimit -Sn; ulimit -St; ulimit -Ht", undefined, { limits: brief }), "100\n50\n60\n");
  assert.equal(await bench.output("ulimit -Sn"), before);
  assert.throws(() => bench.host.allowLimit("cpu", brief.get("cpu"), { soft: 70n, hard: 60n }), { code: "EINVAL" });
  assert.equal(Deno.readTextFileSync("/proc/self/limits"), own);
}, ["posix"]);

contract(
  "under a limit, a program keeps its name, and one that cannot start fails as it otherwise does",
  async (bench) => {
    const limits = new Map([["cpu", { soft: 50n, hard: 60n }]]);
    assert.equal(await bench.output("echo $0; umask", undefined, { umask: 0o027, limits }), "sh\n0027\n");
    const run = (path: string) => bench.output("", undefined, { path, argv: [path], limits });
    bench.write("sh", "ulimit -Ht\n", 0o755);
    bench.write("plain.fish", "echo\n", 0o755);
    bench.write("orphan", "#!/no/such/interpreter\n", 0o755);
    assert.equal(await bench.output("", undefined, { path: "sh", argv: ["sh"], limits }), "60\n");
    await assert.rejects(run("./plain.fish"), { code: "ENOEXEC" });
    await assert.rejects(run("./orphan"), { code: "ENOENT" });
    await assert.rejects(run("."), { code: "EACCES" });
  },
  ["posix"],
);

contract("a group is stopped, resumed, and joined after its leader has ended", async (bench) => {
  const leader = bench.sh("true", [], { group: 0, holdGroup: true });
  await leader;
  const group = leader.child.pid;
  let next = Promise.withResolvers<ChildChange>();
  bench.sh("exec sleep 100", [], { group, onChange: (change) => next.resolve(change) });
  leader.child.release();
  const kinds = [];
  for (const signal of [SIGNALS.STOP, SIGNALS.CONT, SIGNALS.TERM]) {
    next = Promise.withResolvers();
    bench.host.kill(-group, signal);
    kinds.push((await next.promise).kind);
  }
  assert.deepEqual(kinds, ["stopped", "continued", "killed"]);
  assert.throws(() => bench.host.kill(group, 0), { code: "ESRCH" });
}, ["posix"]);

contract("pipelines leave no descriptors behind", async (bench) => {
  const { output } = await inOwnProcess(
    bench,
    `async function countAfterPipelines() {
      for (let round = 0; round < 8; round++) {
        const { reader, writer } = host.pipe();
        const ends = [bench.sh("echo", [undefined, writer]), bench.output("cat", reader)];
        writer.close();
        reader.close();
        await Promise.all(ends);
      }
      return [...Deno.readDirSync("/dev/fd")].length;
    }
    // The runtime opens a few of its own along the way; a leak would be at least one a pipeline.
    const before = await countAfterPipelines();
    console.log(await countAfterPipelines() - before < 8);`,
  );
  assert.equal(output, "true\n");
});

contract("waits end even when poll refuses so many descriptors", async (bench) => {
  const { output } = await inOwnProcess(
    bench,
    `const { reader, writer } = host.pipe();
    const waits = Array.from({ length: 100 }, () => reader.whenReadable());
    await bench.sh("sleep 0.1; echo", [undefined, writer]);
    console.log((await Promise.all(waits)).length);`,
    "ulimit -n 64",
  );
  assert.equal(output, "100\n");
}, ["posix"]);

contract("adopted orphans are reaped", async (bench) => {
  const source = `host.onSignal(2, () => {});
    host.adoptOrphans();
    await bench.sh("mkfifo go; cat go >/dev/null & echo $! >orphan", standard);
    await bench.sh("echo >go; while kill -0 $(cat orphan) 2>/dev/null; do sleep 0.01; done; echo gone", standard);`;
  assert.equal((await inOwnProcess(bench, source)).output, "gone\n");
}, ["posix"]);

contract("the current user is found by number and by name", (bench) => {
  const user = bench.host.findUser(bench.host.process.effectiveUser());
  assert.deepEqual(bench.host.findUser(user!.name), user);
  assert.equal(bench.host.findUser("no such user"), undefined);
});

Deno.test("signals are read by name or number", () => {
  assert.deepEqual(["int", "SIGTERM", "9", "0", "-1", "constructor"].map(parseSignal), [2, 15, 9, ...Array(3)]);
  assert.equal(signalName(parseSignal("iot")!), "SIGABRT");
  assert.equal(describeSignal(SIGNALS.ABRT).format, "Abort");
});
