// Runs the built shell, or any program, in a scratch HOME. `deno task build` must have run.
import { dirname, join } from "node:path";
import { DIST } from "../../tools/files.ts";
import { decode, encode } from "../../src/text/bytes.ts";

export { ROOT } from "../../tools/files.ts";
/** .ci/test-form points this at a file that is to be released. */
export const BIN = Deno.env.get("SHOAL_TEST_BIN") ?? join(DIST, "bin");
export const SHOAL = join(BIN, "shoal");
export const FISH = join(BIN, "fish");
export const HOSTS = Deno.build.os === "linux" ? ["posix", "deno"] : ["deno"];

/** Only a hang reaches this. */
const TIME_LIMIT_MS = 120_000;
const DENO_DIR = Deno.env.get("DENO_DIR") ?? join(Deno.env.get("HOME") ?? "/tmp", ".cache/deno");

export interface RunOptions {
  program?: string;
  host?: string;
  env?: Record<string, string>;
  stdin?: string | Uint8Array;
  cwd?: string;
}

export interface Result {
  stdout: string;
  stderr: string;
  status: number;
  signal: string | null;
}

/** A temporary HOME and working folder, removed by `using`. */
export class Scratch {
  readonly root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "shoal-test-" }));
  readonly home = join(this.root, "home");
  readonly cwd = join(this.root, "work");
  readonly env: Record<string, string> = {
    PATH: Deno.env.get("PATH") ?? "/usr/bin:/bin",
    HOME: this.home,
    TMPDIR: join(this.root, "tmp"),
    LANG: "C.UTF-8",
    DENO_DIR,
  };

  constructor() {
    for (const folder of [this.home, this.cwd, this.env.TMPDIR]) Deno.mkdirSync(folder);
  }

  /** A name that starts with `~/` is in HOME, and any other in the working folder. */
  path(name: string): string {
    return name.startsWith("~/") ? join(this.home, name.slice(2)) : join(this.cwd, name);
  }

  write(name: string, content: string | Uint8Array, mode?: number): string {
    const path = this.path(name);
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeFileSync(path, typeof content === "string" ? encode(content) : content, { mode });
    return path;
  }

  read(name: string): string {
    return decode(Deno.readFileSync(this.path(name)));
  }

  /** Starts the shell with all three streams piped. */
  spawn(args: string[], options: RunOptions = {}): Deno.ChildProcess {
    const child = new Deno.Command(options.program ?? SHOAL, {
      args,
      cwd: options.cwd ?? this.cwd,
      clearEnv: true,
      env: { ...this.env, ...(options.host === "deno" && { SHOAL_HOST: "deno" }), ...options.env },
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    const timer = setTimeout(() => child.kill("SIGKILL"), TIME_LIMIT_MS);
    child.status.then(() => clearTimeout(timer));
    return child;
  }

  async run(args: string[], options: RunOptions = {}): Promise<Result> {
    const child = this.spawn(args, options);
    const input = typeof options.stdin === "string" ? encode(options.stdin) : options.stdin ?? new Uint8Array();
    // A program need not read all of its input.
    const written = ReadableStream.from(input.length ? [input] : []).pipeTo(child.stdin).catch(() => {});
    // A program that the shell left behind may hold the pipes open after the shell has been killed.
    const stuck = Promise.withResolvers<never>();
    const timer = setTimeout(
      () => stuck.reject(new Error(`no end of output: ${args.join(" ")}`)),
      TIME_LIMIT_MS + 5000,
    );
    const [{ stdout, stderr, code, signal }] = await Promise.race([
      Promise.all([child.output(), written]),
      stuck.promise,
    ])
      .finally(() => clearTimeout(timer));
    return { stdout: decode(stdout), stderr: decode(stderr), status: code, signal };
  }

  [Symbol.dispose](): void {
    try {
      Deno.removeSync(this.root, { recursive: true });
    } catch {
      new Deno.Command("chmod", { args: ["-R", "u+rwx", this.root] }).outputSync();
      Deno.removeSync(this.root, { recursive: true });
    }
  }
}

/** Runs the shell once, in a scratch folder of its own. */
export async function runShell(args: string[], options: RunOptions = {}): Promise<Result> {
  using scratch = new Scratch();
  return await scratch.run(args, options);
}

/** Runs fish source with no configuration. */
export function runScript(source: string, options: RunOptions = {}): Promise<Result> {
  return runShell(["--no-config", "-c", source], options);
}

/** Waits until `check` gives something truthy, and returns that. */
export async function waitFor<T>(what: string, check: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (const start = Date.now(); Date.now() - start < TIME_LIMIT_MS;) {
    const result = await check();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  throw new Error(`gave up waiting for ${what}`);
}
