// What each sandbox has to itself, with no grant: it works, is gone afterwards, and opens nothing of anyone else's.
import assert from "node:assert/strict";
import { Pty } from "../editor/pty.ts";
import { waitFor } from "../support/shell.ts";
import { PYTHON, python, supervised } from "./supervised.ts";

const EACH_USER = { eachUser: true };

supervised("$TMPDIR is a private folder", async (scratch) => {
  Deno.writeTextFileSync(`${scratch.env.TMPDIR}/others`, "theirs");
  const script = `echo builtin >$TMPDIR/f; cat $TMPDIR/f (echo sub | psub) $TMPDIR/../others 2>/dev/null
    set d (mktemp -d); mkdir $d/locked; touch $d/locked/f; chmod 0 $d/locked; and echo made`;
  assert.equal((await scratch.run(["--allow-run", "-c", script])).stdout, "builtin\nsub\nmade\n");
  assert.deepEqual([...Deno.readDirSync(scratch.env.TMPDIR)].map(({ name }) => name), ["others"]);
}, EACH_USER);

supervised("$TMPDIR goes when time runs out, and when the flags turn out wrong", async (scratch) => {
  assert.equal((await scratch.run(["--sandbox", "--timeout=0.1", "-c", "while true; end"])).status, 124);
  assert.equal((await scratch.run(["--sandbox", "--audit=no/where", "-c", "true"])).status, 2);
  assert.deepEqual([...Deno.readDirSync(scratch.env.TMPDIR)], []);
});

supervised("shared memory and semaphores are the sandbox's own", async (scratch) => {
  const theirs = Deno.makeTempFileSync({ dir: "/dev/shm" }), name = `shoal-test-${crypto.randomUUID()}`;
  Deno.chmodSync(theirs, 0o666);
  const source = `import multiprocessing, _posixshmem as shm
with multiprocessing.Pool(2) as pool: print(sum(pool.map(abs, [-1, -2])))
os.write(shm.shm_open(sys.argv[2], os.O_CREAT | os.O_RDWR, 0o600), b"kept")
print(os.read(shm.shm_open(sys.argv[2], os.O_RDONLY), 9).decode(), os.path.exists("/dev/shm/" + sys.argv[2]))
print(os.path.dirname(os.readlink(f"/proc/self/fd/{shm.shm_open(sys.argv[2], os.O_RDONLY)}")), file=sys.stderr)
attempt(lambda: open(sys.argv[1])); attempt(lambda: os.unlink(sys.argv[1]))`;
  try {
    const { said, stderr } = await python(scratch, ["--sandbox"], source, theirs, name);
    assert.equal(said, "3 kept False EACCES EACCES");
    assert.match(stderr, /^\/dev\/shm\/shoal-/);
    assert.throws(() => Deno.statSync(stderr.trim()), Deno.errors.NotFound);
  } finally {
    Deno.removeSync(theirs);
  }
}, EACH_USER);

supervised("System V objects are the sandbox's own", async (scratch) => {
  const libc =
    "import ctypes; c = ctypes.CDLL(None); key = int(sys.argv[1]); room = ctypes.create_string_buffer(256)\n";
  const outside = async (source: string) =>
    (await scratch.run(["-c", `import sys; ${libc}${source}`, String(key)], { program: PYTHON })).stdout.trim();
  const key = 1 + Math.floor(Math.random() * 2 ** 30), theirs = await outside("print(c.shmget(key, 64, 0o1666))");
  try {
    const source = `${libc}print(c.shmget(key, 64, 0), c.shmctl(${theirs}, 2, room))
own = c.shmget(key, 64, 0o1600); print(own == c.shmget(key, 0, 0), c.shmctl(own, 2, room))
print(c.semctl(c.semget(0, 1, 0o600), 0, 12), own)`;
    const words = (await python(scratch, ["--sandbox"], source, key)).said.split(" ");
    assert.deepEqual(words.slice(0, -1), ["-1", "-1", "True", "0", "0"]);
    assert.equal(await outside(`print(c.shmctl(${words.at(-1)}, 2, room))`), "-1");
  } finally {
    await outside(`c.shmctl(${theirs}, 0, None)`);
  }
});

supervised("programs can make terminals, and open no others", async (scratch) => {
  using other = new Pty(["/bin/sh", "-c", "tty >name.part; mv name.part name; read line"], {
    env: scratch.env,
    cwd: scratch.cwd,
    columns: 9,
    rows: 9,
  });
  const name = await waitFor(
    "the terminal",
    () => [...Deno.readDirSync(scratch.cwd)].find(({ name }) => name === "name"),
  );
  const source = `import pty
pid, master = pty.fork()
if pid == 0: open("/dev/tty", "w").write(os.ttyname(0)[:9]); os._exit(0)
print(os.read(master, 99).decode()); attempt(lambda: os.open(sys.argv[1], os.O_RDWR))`;
  assert.equal((await python(scratch, ["--sandbox"], source, scratch.read(name.name).trim())).said, "/dev/pts/ EACCES");
  other.write("\n");
}, EACH_USER);

for (const flags of [["--sandbox"], ["--allow-read", "--deny-read=secret"]]) {
  supervised(
    `a program reads its own /proc files, and not the shell's memory or variables, with ${flags}`,
    async (scratch) => {
      const source =
        `print(open("/proc/self/status").read().split()[1], str(os.getpid()) == open("/proc/self/stat").read().split()[0])
attempt(lambda: os.listdir("/proc/self/fd"))
for name in "environ", "mem", "fd/0/../../environ": attempt(lambda: open(f"/proc/{os.getppid()}/{name}"))
attempt(lambda: open("/proc/self/cwd/secret"))`;
      assert.match((await python(scratch, flags, source)).said, /^python3 True ok EACCES EACCES E\w+ EACCES$/);
    },
    EACH_USER,
  );
}

const ECHO = `def echo(name, kind=socket.SOCK_STREAM):
    server = socket.socket(socket.AF_UNIX, kind); server.bind(name); server.listen()
    client = socket.socket(socket.AF_UNIX, kind); client.connect(server.getsockname()); client.send(b"x")
    assert server.accept()[0].recv(9) == b"x" and client.getsockopt(socket.SOL_SOCKET, socket.SO_TYPE) == kind
`;

supervised("Unix sockets work where the sandbox may write", async (scratch) => {
  const source =
    `${ECHO}for name in os.environ["TMPDIR"] + "/s", "out/s", "new", "\\0abstract", "in/s": attempt(lambda: echo(name))
attempt(lambda: echo("out/packets", socket.SOCK_SEQPACKET))
import multiprocessing
with multiprocessing.Manager() as manager: print(manager.list([7])[0])`;
  assert.equal((await python(scratch, ["--allow-write=out,new"], source)).said, "ok ok ok ok EACCES ok 7");
}, EACH_USER);

supervised("another process's Unix socket stays closed, even inside a grant", async (scratch) => {
  const abstract = `shoal-test-${crypto.randomUUID()}`;
  using _named = Deno.listen({ transport: "unix", path: scratch.path("out/theirs") });
  using _abstract = Deno.listen({ transport: "unix", path: `\0${abstract}` });
  const source =
    `for name in "out/theirs", "\\0" + sys.argv[1]: attempt(lambda: socket.socket(socket.AF_UNIX).connect(name))
sys.exit(1)`;
  const { said, stderr } = await python(
    scratch,
    ["--allow-read", "--allow-write=out", "--allow-net"],
    source,
    abstract,
  );
  assert.equal(said, "EACCES ECONNREFUSED");
  assert.match(stderr, /connecting to '.*theirs'; other processes' sockets are always closed/);
});
