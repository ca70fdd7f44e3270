// What the supervisor does with files in a program's place: metadata, and grants that Landlock has no rule for.
import assert from "node:assert/strict";
import { PRELUDE, PYTHON, python, supervised } from "./supervised.ts";

const CHANGES = `import fcntl, struct
path = sys.argv[1]; fd = os.open(path, os.O_RDONLY)
for target in path, fd:
    attempt(lambda: os.chmod(target, 0o640))
    attempt(lambda: os.chown(target, os.getuid(), -1))
    attempt(lambda: os.utime(target, ns=(5, 7_000_000_009)))
    attempt(lambda: (os.setxattr(target, "user.k", b"v"), os.removexattr(target, "user.k")))
attempt(lambda: fcntl.ioctl(fd, 0x40086602, fcntl.ioctl(fd, 0x80086601, bytes(8))))`;

supervised("metadata can be changed inside a write grant and nowhere else", async (scratch) => {
  scratch.write("out/mine", "");
  Deno.symlinkSync("../secret", scratch.path("out/link"));
  const flags = ["--allow-read=.", "--allow-write=out"], before = Deno.statSync(scratch.path("secret"));
  for (const path of ["secret", "out/link"]) {
    assert.equal((await python(scratch, flags, CHANGES, path)).said, Array(9).fill("EPERM").join(" "));
  }
  const after = Deno.statSync(scratch.path("secret"));
  assert.deepEqual([after.mode, after.mtime], [before.mode, before.mtime]);
  // Some file systems have no attributes.
  assert.match((await python(scratch, flags, CHANGES, "out/mine")).said, /^(ok ok ok (ok|E(OP)?NOTSUPP?) ){2}ok$/);
  const mine = Deno.statSync(scratch.path("out/mine"));
  assert.deepEqual([mine.mode & 0o777, mine.mtime.getTime()], [0o640, 7000]);
}, { eachUser: true });

supervised("a link's own times can be set, and a device's mode cannot", async (scratch) => {
  Deno.symlinkSync("../secret", scratch.path("out/link"));
  const source = `attempt(lambda: os.utime("out/link", (1, 1), follow_symlinks=False))
attempt(lambda: os.chmod("/dev/null", os.stat("/dev/null").st_mode & 0o777))`;
  assert.equal((await python(scratch, ["--allow-write=out"], source)).said, "ok EPERM");
  assert.equal(Deno.lstatSync(scratch.path("out/link")).mtime.getTime(), 1000);
});

supervised("a link that is swapped while it is judged changes nothing outside", async (scratch) => {
  scratch.write("out/mine", "");
  const source = `import threading
def swap():
    while True:
        for target in "mine", "../secret": os.symlink(target, "out/next"); os.rename("out/next", "out/link")
threading.Thread(target=swap, daemon=True).start()
outcomes = set()
for round in range(10**6):
    try: os.chmod("out/link", 0o666); outcomes.add("ok")
    except PermissionError: outcomes.add("refused")
    except OSError: pass
    if round > 500 and len(outcomes) == 2: break
print(*sorted(outcomes))`;
  assert.equal((await python(scratch, ["--allow-write=out"], source)).said, "ok refused");
  assert.equal(Deno.statSync(scratch.path("secret")).mode & 0o777, 0o600);
});

supervised("a program that has given up root is served as the user that it became", async (scratch) => {
  if (Deno.uid() !== 0) return;
  scratch.write("out/roots", "");
  for (const folder of [scratch.root, scratch.cwd]) Deno.chmodSync(folder, 0o777);
  const source = `os.setgid(65534); os.setuid(65534)
attempt(lambda: os.chmod("out/roots", 0o777)); attempt(lambda: os.mkdir("new")); print(os.stat("new").st_uid)`;
  const { said } = await python(scratch, ["--allow-write=out,new"], source);
  // Without CAP_SYS_PTRACE, as in Docker, root cannot read another user's memory and so serves it nothing.
  assert.match(said, /^EPERM (ok 65534|EACCES)$/);
});

supervised("programs may make a granted path that does not exist yet, and nothing beside it", async (scratch) => {
  const script =
    `umask 027; mkdir -p build/deep; and sh -c 'cd build/deep; echo a >f; mkdir d; ln f d/hard; ln -s f soft
    mv f g; cat g d/hard; rm -r d; echo b >../../file.txt'; and stat -c %a build/deep build/deep/g; touch build/beside other`;
  const grants = ["--allow-run", "--allow-read=build", "--allow-write=build/deep,file.txt"];
  assert.equal((await scratch.run(["--allow-run", "-c", script])).stdout, "");
  const { stdout, stderr } = await scratch.run([...grants, "-c", script]);
  assert.deepEqual([stdout, scratch.read("file.txt")], ["a\na\n750\n640\n", "b\n"], stderr);
  for (const name of ["build/beside", "other"]) assert.throws(() => scratch.read(name));
}, { eachUser: true });

supervised("a granted folder may be removed and made again, but not as a link", async (scratch) => {
  const script = "rm -r out; ln -s in out; mkdir out; and sh -c 'echo again >out/f; cat out/f'";
  const { stdout, stderr } = await scratch.run(["--allow-run", "--allow-read=out", "--allow-write=out", "-c", script]);
  assert.equal(stdout, "again\n");
  assert.match(stderr, /cannot be made a link/);
});

supervised("a named pipe that the supervisor opens waits for its other end", async (scratch) => {
  const script = `mkdir new; mkfifo new/p
    cat new/p & sh -c 'echo first >new/p'; wait; sh -c 'echo second >new/p' & cat new/p; wait`;
  const { stdout } = await scratch.run(["--allow-run", "--allow-read=new", "--allow-write=new", "-c", script]);
  assert.equal(stdout, "first\nsecond\n");
});

supervised("if the shell is killed, watched calls fail", async (scratch) => {
  const source = `${PRELUDE}import time; shell = os.getppid(); print(flush=True)
while os.getppid() == shell: time.sleep(0.01)
attempt(lambda: os.chmod("secret", 0o666)); attempt(lambda: open("in/a.txt"))`;
  const shell = scratch.spawn(["--allow-read=in", "--allow-write=out", "--exec", PYTHON, "-I", "-c", source]);
  let said = "";
  for await (const text of shell.stdout.pipeThrough(new TextDecoderStream())) {
    if (said === "") shell.kill("SIGKILL");
    said += text;
  }
  await Promise.all([shell.stdin.close(), shell.stderr.cancel(), shell.status]);
  assert.equal(said, "\nENOSYS\nENOSYS\n");
});
