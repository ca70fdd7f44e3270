import assert from "node:assert/strict";
import { decode, encode } from "../../src/text/bytes.ts";
import { contract, readAll, readLine } from "./support.ts";

contract("each open mode treats existing contents as it says", async (bench) => {
  const put = async (mode: "write" | "append" | "update" | "create", text: string) => {
    const file = await bench.folder.open("f", mode, 0o666);
    await file.write(encode(text));
    file.close();
    return bench.read("f");
  };
  assert.equal(await put("create", "first"), "first");
  assert.equal(bench.folder.stat("f")?.permissions, 0o666);
  assert.equal(await put("append", "!"), "first!");
  assert.equal(await put("update", "F"), "First!");
  assert.equal(await put("write", "2"), "2");
  await assert.rejects(put("create", ""), { code: "EEXIST", message: "File exists" });
});

contract("failures carry the system's code and wording", (bench) => {
  bench.write("file", "");
  bench.folder.link("loop", "loop", "symbolic");
  assert.throws(() => bench.folder.open("none", "read"), { code: "ENOENT", message: "No such file or directory" });
  assert.throws(() => bench.folder.open(".", "write"), { code: "EISDIR" });
  assert.throws(() => bench.folder.enter("file"), { code: "ENOTDIR" });
  assert.throws(() => bench.folder.enter(""), { code: "ENOENT" });
  assert.throws(() => bench.folder.list("none"), { code: "ENOENT" });
  assert.equal(bench.folder.stat("file/x"), undefined);
  assert.equal(bench.folder.whyMissing("file/x")?.code, "ENOTDIR");
  assert.equal(bench.folder.whyMissing("loop")?.code, "ELOOP");
  assert.equal(bench.folder.whyMissing("file"), undefined);
});

contract("folders are made, listed, linked and removed", (bench) => {
  const { folder } = bench;
  folder.makeFolder("a", 0o777);
  folder.makeFolder("a/b", 0o700);
  bench.write("a/é", "12345", 0o755);
  folder.link("a/b", "deep", "symbolic");
  folder.link("a/é", "hard", "hard");
  folder.rename("hard", "moved");
  const kinds = folder.list(".").map(({ name, kind }) => `${name}:${kind}`).sort();
  assert.deepEqual(kinds, ["a:folder", "deep:link", "moved:file"]);
  assert.equal(folder.stat("a")?.permissions, 0o777);
  assert.equal(folder.lstat("deep")?.kind, "link");
  assert.equal(folder.readLink("deep"), "a/b");
  assert.equal(folder.realPath("deep/../é"), `${bench.path}/a/é`);
  assert.equal(folder.stat("deep/../é")?.inode, folder.stat("moved")?.inode);
  assert.equal(folder.stat("moved")?.size, 5);
  assert.ok(folder.canAccess("moved", "execute"));
  folder.setPermissions("moved", 0o600);
  assert.ok(!folder.canAccess("moved", "execute"));
  folder.remove("a/b");
  folder.remove("a/é");
  assert.deepEqual(folder.list("a"), []);
});

contract("a long listing is whole", (bench) => {
  for (let index = 0; index < 600; index++) bench.write(`${"n".repeat(100)}${index}`, "");
  assert.equal(new Set(bench.folder.list(".").map(({ name }) => name)).size, 600);
});

contract("a view follows its folder through a rename, and names may be any bytes", async (bench) => {
  bench.folder.makeFolder("old", 0o755);
  const view = bench.folder.enter("old");
  bench.folder.rename("old", "new");
  (await view.open("\udcff", "create")).close();
  assert.deepEqual(view.list("."), [{ name: "\udcff", kind: "file" }]);
  assert.equal(view.realPath("."), `${bench.path}/new`);
  view.close();
}, ["posix"]);

contract("what it cannot do, it says", (bench) => {
  assert.throws(() => bench.folder.open("\udcff", "write"), { code: "UNSUPPORTED", message: /posix host/ });
  assert.throws(() => bench.sh("echo \udcff"), { code: "UNSUPPORTED" });
  assert.throws(() => bench.host.inheritedLimit("nofile"), { code: "UNSUPPORTED" });
  assert.equal(bench.host.jobControl, undefined);
}, ["deno"]);

contract("a lock excludes others until it is closed, and readAt keeps the position", async (bench) => {
  bench.write("f", "one\ntwo\n");
  const first = await bench.folder.open("f", "update"), second = await bench.folder.open("f", "update");
  assert.deepEqual([first.tryLock(), second.tryLock()], [true, false]);
  first.close();
  assert.ok(second.tryLock());
  assert.equal(await readLine(second), "one\n");
  assert.equal(decode(second.readAt(1, 100)), "ne\ntwo\n");
  assert.equal(await readAll(second), "two\n");
});

contract("a pipe keeps the order of writes that wait, and ends after them", async (bench) => {
  const { reader, writer } = bench.host.pipe();
  assert.equal(reader.readReady(), undefined);
  const parts = ["a", "b", "c"].map((letter) => letter.repeat(200_000));
  const writes = parts.map((part) => writer.write(encode(part)));
  writer.close();
  await reader.whenReadable();
  assert.ok(await readAll(reader) === parts.join(""));
  await Promise.all(writes);
});

contract("a waiting read ends on abort or close, and a waiting write when the reader goes", async (bench) => {
  const { reader, writer } = bench.host.pipe();
  const abort = new AbortController();
  const aborted = reader.read(abort.signal);
  abort.abort();
  await assert.rejects(Promise.resolve(aborted), { code: "EINTR" });
  await writer.write(encode("kept\n"));
  assert.equal(await readLine(reader), "kept\n");
  const waiting = reader.read();
  reader.close();
  assert.equal((await waiting).length, 0);
  assert.throws(() => writer.write(encode("x")), { code: "EPIPE" });
  writer.close();

  const full = bench.host.pipe();
  const writing = full.writer.write(new Uint8Array(500_000));
  full.reader.close();
  await assert.rejects(Promise.resolve(writing), { code: "EPIPE" });
  full.writer.close();
});

contract("both ends of a named pipe open in one process, and the wait can be given up", async (bench) => {
  await bench.sh("mkfifo p");
  const abort = new AbortController();
  const lonely = bench.folder.open("p", "read", undefined, abort.signal);
  abort.abort();
  await assert.rejects(Promise.resolve(lonely), { code: "EINTR" });
  await bench.sh("mkfifo q");
  const [reader, writer] = await Promise.all([bench.folder.open("q", "read"), bench.folder.open("q", "write")]);
  const writing = writer.write(new Uint8Array(300_000).fill(97));
  writer.close();
  assert.equal((await readAll(reader)).length, 300_000);
  await writing;
});

contract("a file is peeked at afresh once what was shown is forgotten", async (bench) => {
  const long = "x".repeat(100_000) + "\n";
  bench.write("f", `one\ntwo\n${long}`);
  const file = await bench.folder.open("f", "read");
  assert.equal(await readLine(file), "one\n");
  file.forgetPeeked();
  bench.write("f", `one\nTWO\n${long}`);
  assert.equal(await readLine(file), "TWO\n");
  assert.equal(await readLine(file), long);
  file.close();
});

contract("a file that is changed through mmap, which leaves its times alone, is read anew", async (bench) => {
  const { libc } = await import("../../src/host/posix/libc.ts");
  const READ_WRITE = 3, SHARED = 1;
  bench.write("f", "a");
  const file = await bench.folder.open("f", "update");
  const page = new Uint8Array(
    Deno.UnsafePointerView.getArrayBuffer(libc.mmap(null, 1, READ_WRITE, SHARED, file.fd, 0n), 1),
  );
  file.close();
  page.set(encode("b"));
  while (Date.now() - Deno.statSync(`${bench.path}/f`).ctime < 100) await bench.host.nextTurn();
  assert.equal(bench.read("f"), "b");
  page.set(encode("c"));
  assert.equal(bench.read("f"), "c");
}, ["posix"]);

contract("a watched folder tells of a file renamed into it", async (bench) => {
  bench.folder.makeFolder("watched", 0o700);
  bench.write("f", "");
  const { reader, writer } = bench.host.pipe();
  const stop = bench.host.watchFolder(`${bench.path}/watched`, () => writer.close());
  bench.folder.rename("f", "watched/f");
  assert.equal(await readAll(reader), "");
  stop();
  assert.equal(bench.host.watchFolder(`${bench.path}/none`, () => {}), undefined);
});

contract("a folder's cached entries follow its changes", async (bench) => {
  const names = () => bench.folder.listCached(".").map(({ name }) => name).sort();
  bench.write("a", "");
  // A folder is cached only once its time of change is in the past.
  while (
    bench.folder.listCached(".") !== bench.folder.listCached(".") && Date.now() - Deno.statSync(bench.path).mtime < 100
  ) {
    await bench.host.nextTurn();
  }
  assert.deepEqual(names(), ["a"]);
  bench.write("b", "");
  assert.deepEqual(names(), ["a", "b"]);
}, ["posix"]);
