// What the contract tests share: each of them runs once for each host, in a folder of its own.
import { DenoHost } from "../../src/host/deno/host.ts";
import type { ChildChange, Descriptor, Folder, Host, SpawnRequest } from "../../src/host/host.ts";
import { decode, encode } from "../../src/text/bytes.ts";

const HAS_LIBC = Deno.build.os === "linux" && Deno.build.env === "gnu";

/** The command for Deno. Under another C library it starts with ld.so, whose arguments cannot be renamed. */
const DENO = JSON.parse(Deno.env.get("SHOAL_TEST_DENO") ?? "null") ?? [Deno.execPath()];
export const IS_UNDER_LOADER = DENO.length > 1;

export class Bench {
  readonly path = Deno.realPathSync(Deno.makeTempDirSync());
  readonly folder: Folder;

  constructor(readonly host: Host) {
    const root = host.rootFolder();
    this.folder = root.enter(this.path);
    root.close();
  }

  write(name: string, text: string, mode = 0o644): void {
    Deno.writeFileSync(`${this.path}/${name}`, encode(text), { mode });
  }

  read(name: string): string {
    return decode(this.folder.readFile(name));
  }

  request(script: string, descriptors: SpawnRequest["descriptors"] = []): SpawnRequest {
    const argv = ["sh", "-c", script], environment = ["PATH=/usr/bin:/bin"];
    return { path: "/bin/sh", argv, environment, folder: this.folder, umask: 0o022, descriptors, onChange() {} };
  }

  /** Starts a script for /bin/sh, and resolves with its first change. */
  sh(script: string, descriptors: SpawnRequest["descriptors"] = [], changes: Partial<SpawnRequest> = {}) {
    const { promise, resolve } = Promise.withResolvers<ChildChange>();
    const child = this.host.spawn({ ...this.request(script, descriptors), onChange: resolve, ...changes });
    return Object.assign(promise, { child });
  }

  /** What a script prints on both of its outputs. */
  async output(script: string, input?: Descriptor, changes: Partial<SpawnRequest> = {}): Promise<string> {
    const { reader, writer } = this.host.pipe();
    let ended;
    try {
      ended = this.sh(script, [input, writer, writer], changes);
    } finally {
      writer.close();
    }
    return (await Promise.all([readAll(reader), ended]))[0];
  }

  [Symbol.dispose](): void {
    this.folder.close();
    Deno.removeSync(this.path, { recursive: true });
  }
}

export async function readAll(descriptor: Descriptor): Promise<string> {
  let text = "";
  for (let bytes; (bytes = await descriptor.read()).length > 0;) text += decode(bytes);
  descriptor.close();
  return text;
}

export async function readLine(descriptor: Descriptor): Promise<string> {
  let line = "";
  for (let bytes; !line.endsWith("\n") && (bytes = await descriptor.peek()).length > 0;) {
    const length = bytes.indexOf(10) + 1 || bytes.length;
    line += decode(bytes.subarray(0, length));
    descriptor.consume(length);
  }
  return line;
}

export async function makeHost(name: string): Promise<Host> {
  if (name === "deno") return new DenoHost();
  return new (await import("../../src/host/posix/host.ts")).PosixHost();
}

export function contract(title: string, test: (bench: Bench) => unknown, hosts = ["posix", "deno"]): void {
  for (const name of hosts) {
    // Hosts keep a few descriptors and listeners for the life of the process.
    const options = { ignore: name !== "deno" && !HAS_LIBC, sanitizeOps: false, sanitizeResources: false };
    Deno.test(`${name} host: ${title}`, options, async () => {
      using bench = new Bench(await makeHost(name));
      await test(bench);
    });
  }
}

/** Runs a module in a process of its own, with `bench` and `host` defined, behind a command for /bin/sh. */
export async function inOwnProcess(bench: Bench, source: string, before = "") {
  bench.write(
    "main.ts",
    `import { Bench, makeHost } from ${JSON.stringify(import.meta.url)};
    const host = await makeHost("${bench.host.name}");
    const bench = Object.assign(Object.create(Bench.prototype), { host, folder: host.startingFolder() });
    const standard = [0, 1, 2].map((number) => host.inherited().get(number));
    ${source}`,
  );
  const args = ["-c", `${before}\nexec "$@" run -A --no-config main.ts`, "sh", ...DENO];
  const { code, signal, stdout, stderr } = await new Deno.Command("/bin/sh", { args, cwd: bench.path }).output();
  return { code, signal, output: decode(stdout) + decode(stderr) };
}
