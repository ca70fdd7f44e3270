// --allow-net with hosts, ports and `self`, against servers on loopback.
import assert from "node:assert/strict";
import { describeNetworkRule, parseNetworkRule } from "../../src/sandbox/network.ts";
import { formatAddress, normalizeAddress } from "../../src/text/ip-address.ts";
import { SHOAL } from "../support/shell.ts";
import { PRELUDE, PYTHON, python, supervised } from "./supervised.ts";

function listen(hostname: string, port = 0) {
  const listener = Deno.listen({ hostname, port });
  return Object.assign(listener, { port: listener.addr.port });
}

const REACH = "def reach(host, port): attempt(lambda: socket.create_connection((host, int(port))).close())\n";

Deno.test("entries have one usual form, and mistakes are refused", () => {
  const usual = (entry: string) => {
    const rule = parseNetworkRule(entry);
    return rule.problem ? undefined : describeNetworkRule(rule);
  };
  const forms = {
    "443": ":443",
    "80-90": ":80-90",
    "Example.COM.": "example.com",
    "bücher.example:1": "xn--bcher-kva.example:1",
    "0:0::1": "[::1]",
    "[::ffff:127.0.0.2]:5-5": "127.0.0.2:5",
    "self": "self",
  };
  for (const [entry, form] of Object.entries(forms)) assert.deepEqual([usual(entry), usual(form)], [form, form]);
  const mistakes = [
    ":",
    "a:",
    "a:b",
    ":9-1",
    ":65536",
    "1.2.3",
    "1.2.3.256",
    "[a]",
    "*.a.b",
    "a/b",
    "http://a",
    "a b",
    "0x7f.1",
  ];
  assert.deepEqual(mistakes.filter(usual), []);
});

Deno.test("an address reads back as itself, however it is spelled", () => {
  let seed = 1;
  const byte = () => (seed = seed * 48271 % 2147483647) % 3 ? 0 : seed % 7 ? seed & 255 : 255;
  for (let round = 0; round < 2000; round++) {
    const bytes = Uint8Array.from({ length: 16 }, byte), text = formatAddress(bytes);
    assert.deepEqual([normalizeAddress(text), normalizeAddress(bytes.toHex().match(/..../g).join(":"))], [text, text]);
  }
});

supervised("a host and a port are granted together or alone", async (scratch) => {
  using first = listen("127.0.0.2");
  using _second = listen("127.0.0.3", first.port);
  using third = listen("127.0.0.2");
  const source =
    `${REACH}for host, port in ("127.0.0.2", 1), ("127.0.0.3", 1), ("127.0.0.2", 2): reach(host, sys.argv[port])`;
  const got = async (flag: string) => (await python(scratch, [flag], source, first.port, third.port)).said;
  const [low, high] = [first.port, third.port].sort((a, b) => a - b);
  assert.equal(await got("--sandbox"), "EACCES EACCES EACCES");
  assert.equal(await got(`--allow-net=127.0.0.2:${first.port}`), "ok EACCES EACCES");
  assert.equal(await got("--allow-net=127.0.0.2"), "ok EACCES ok");
  assert.equal(await got(`--allow-net=:${first.port}`), "ok ok EACCES");
  assert.equal(await got(`--allow-net=127.0.0.2:${low}-${high}`), "ok EACCES ok");
  assert.equal(await got("--allow-net"), "ok ok ok");
}, { eachUser: true });

supervised("an IPv4 host is the same host through an IPv6 socket", async (scratch) => {
  using server = listen("127.0.0.2");
  const source = `${REACH}for last in 2, 3: reach(f"::ffff:127.0.0.{last}", sys.argv[1])`;
  assert.match(
    (await python(scratch, ["--allow-net=127.0.0.2"], source, server.port)).said,
    /^ok EACCES$|^EAFNOSUPPORT/,
  );
});

supervised("a refusal names the host, and the flag that it gives works", async (scratch) => {
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, () => new Response("served"));
  const command = ["--exec", "curl", "-4s", `http://localhost:${server.addr.port}`];
  const flag = `--allow-net=localhost:${server.addr.port}`;
  for (const other of ["--sandbox", "--allow-net=127.0.0.2"]) {
    const { stderr } = await scratch.run([other, ...command]);
    assert.equal(
      stderr.split("\n").slice(1).join(),
      `  curl: connecting to '${flag.slice(12)}'; grant it with ${flag},`,
    );
  }
  assert.equal((await scratch.run([flag, ...command])).stdout, "served");
  const byAddress = await scratch.run(["--exec", "curl", "-s", `http://127.0.0.1:${server.addr.port}`]);
  assert.match(byAddress.stderr, /^shoal: 'curl' failed.*\n.*--allow-net=127\.0\.0\.1:\d+\n$/);
}, { needs: ["curl"] });

supervised("UDP is closed unless the whole network is granted", async (scratch) => {
  const source =
    `udp = lambda: socket.socket(socket.AF_INET, socket.SOCK_DGRAM); there = ("127.0.0.2", int(sys.argv[1]))
attempt(lambda: udp().sendto(b"x", there)); attempt(lambda: udp().sendmsg([b"x"], [], 0, there)); attempt(lambda: udp().connect(there))`;
  const keeper = scratch.spawn([
    "-c",
    'import socket, sys; s = socket.socket(type=2); s.bind(("127.0.0.2", 0)); print(s.getsockname()[1], flush=True); sys.stdin.read()',
  ], { program: PYTHON });
  const reader = keeper.stdout.getReader(), port = new TextDecoder().decode((await reader.read()).value).trim();
  for (const flag of ["--allow-net=127.0.0.2", `--allow-net=:${port}`, "--allow-net=self"]) {
    assert.equal((await python(scratch, [flag], source, port)).said, "EACCES EACCES EACCES");
  }
  assert.equal((await python(scratch, ["--allow-net"], source, port)).said, "ok ok ok");
  await Promise.all([keeper.stdin.close(), reader.cancel(), keeper.stderr.cancel(), keeper.status]);
});

supervised("messages that the supervisor sends arrive whole, with their descriptors", async (scratch) => {
  const source = `import threading
left, right = socket.socketpair(); data = os.urandom(3_000_000); reading, writing = os.pipe()
socket.send_fds(left, [b"a"], [writing]); os.write(socket.recv_fds(right, 1, 1)[1][0], b"passed"); print(os.read(reading, 9).decode())
sender = threading.Thread(target=lambda: (left.sendmsg([data[:7], b"", data[7:]]), left.close())); sender.start()
print(right.makefile("rb").read() == data); attempt(lambda: right.sendmsg([b"x"]))`;
  assert.equal((await python(scratch, ["--allow-net=self"], source)).said, "passed True EPIPE");
});

supervised("self lets programs listen on loopback and reach each other, and nobody else", async (scratch) => {
  using other = listen("127.0.0.1");
  const source = `${REACH}def serve(host):
    global server; server = socket.create_server((host, 0)); reach(host or "127.0.0.1", server.getsockname()[1])
for host in "127.0.0.1", "127.0.0.2": attempt(lambda: serve(host))
reach("127.0.0.1", sys.argv[1])`;
  assert.equal((await python(scratch, ["--allow-net=self"], source, other.port)).said, "ok ok ok ok EACCES");
  for (const flag of ["--sandbox", "--allow-net=:1"]) {
    assert.equal((await python(scratch, [flag], source, other.port)).said, "EACCES EACCES EACCES");
  }
}, { eachUser: true });

/** Runs a script in a network of its own, whose resolver knows `one.test` and `two.test`. */
const OWN_NETWORK = `${PRELUDE}import fcntl, struct, subprocess, threading
fcntl.ioctl(socket.socket(), 0x8914, struct.pack("16sH22x", b"lo", 1))
subprocess.run(["mount", "--bind", "resolv.conf", "/etc/resolv.conf"], check=True)
servers = [socket.create_server((f"127.0.0.{last}", 80)) for last in range(2, 30)]
resolver = socket.socket(type=socket.SOCK_DGRAM); resolver.bind(("127.0.0.53", 53))
def answer(turn=0):
    while True:
        query, asker = resolver.recvfrom(512); end = query.index(0, 12) + 5; is_v4 = query[end - 3] == 1; turn += is_v4
        last = 2 if b"two" in query else 3 + turn % 27
        record = b"\\xc0\\x0c\\0\\1\\0\\1\\0\\0\\0\\0\\0\\4\\x7f\\0\\0" + bytes([last]) if is_v4 else b""
        resolver.sendto(query[:2] + b"\\x81\\x80\\0\\1\\0" + bytes([is_v4]) + bytes(4) + query[12:end] + record, asker)
threading.Thread(target=answer, daemon=True).start()
subprocess.run(sys.argv[1:])`;

async function inOwnNetwork(scratch, flag: string, source: string) {
  scratch.write("resolv.conf", "nameserver 127.0.0.53\n");
  const sandboxed = [SHOAL, flag, "--exec", PYTHON, "-I", "-c", PRELUDE + REACH + source];
  return await scratch.run(["-rmn", PYTHON, "-c", OWN_NETWORK, ...sandboxed], { program: "/usr/bin/unshare" });
}

const HAS_NAMESPACES = (() => {
  try {
    return new Deno.Command("/usr/bin/unshare", { args: ["-rmn", "true"] }).outputSync().success;
  } catch {
    return false;
  }
})();

const inNamespace = (title, body) =>
  HAS_NAMESPACES ? supervised(title, body) : Deno.test(`${title} (needs user namespaces)`, { ignore: true }, () => {});

inNamespace(
  "a granted name works though its address changes with each look-up, and a refusal names the other",
  async (scratch) => {
    const source =
      'reach("one.test", 80); reach("one.test", 80); reach(socket.gethostbyname("two.test"), 80); sys.exit(1)';
    const { stdout, stderr } = await inOwnNetwork(scratch, "--allow-net=one.test:80", source);
    assert.equal(stdout, "ok\nok\nEACCES\n", stderr);
    assert.match(
      stderr,
      /refused this:\n {2}python3: connecting to 'two.test:80'; grant it with --allow-net=two.test:80\n$/,
    );
  },
);

inNamespace(
  "under self, a server on every address is tied to loopback, and names cannot be looked up",
  async (scratch) => {
    const source = `server = socket.create_server(("", 0)); reach("127.0.0.1", server.getsockname()[1])
print(server.getsockopt(socket.SOL_SOCKET, socket.SO_BINDTODEVICE, 16))
attempt(lambda: server.setsockopt(socket.SOL_SOCKET, socket.SO_BINDTODEVICE, b""))
attempt(lambda: socket.socket(type=socket.SOCK_DGRAM).connect(("127.0.0.53", 53)))`;
    assert.equal((await inOwnNetwork(scratch, "--allow-net=self", source)).stdout, "ok\nb'lo\\x00'\nEPERM\nEACCES\n");
  },
);
