// Runs the shell as whoever runs the tests and, if that is root, as an ordinary user too.
import { join } from "node:path";
import { DIST } from "../../tools/files.ts";
import { launcher } from "../../tools/launcher.ts";
import { which } from "../support/needs.ts";
import { Scratch, SHOAL } from "../support/shell.ts";

const NOBODY = 65534;
export const USERS = Deno.uid() !== 0
  ? ["an ordinary user"]
  : which("setpriv")
  ? ["root", "an ordinary user"]
  : ["root"];

function sh(script: string, ...args: string[]): void {
  const { success, stderr } = new Deno.Command("sh", { args: ["-ec", script, "sh", ...args] }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
}

let publicCopy: string | undefined;

/** The build and the runtime may lie in root's home, so the other user gets a copy of both. */
function publicShoal(): string {
  if (!publicCopy) {
    const copy = publicCopy = Deno.makeTempDirSync({ prefix: "shoal-public-" });
    globalThis.addEventListener("unload", () => Deno.removeSync(copy, { recursive: true }));
    sh(`cp -R "$1/lib" "$3"; cp "$2" "$3/deno"; chmod -R a+rX "$3"`, DIST, Deno.execPath(), copy);
    const program = launcher({ library: join(copy, "lib"), runtime: join(copy, "deno") });
    Deno.writeFileSync(join(copy, "shoal"), program, { mode: 0o755 });
  }
  return join(publicCopy, "shoal");
}

export class UserScratch extends Scratch {
  readonly #switches: boolean;

  constructor(user: string) {
    super();
    this.#switches = user !== "root" && Deno.uid() === 0;
    if (this.#switches) delete this.env.DENO_DIR;
  }

  /** The words that start the shell as the user, who is first given the scratch files. */
  command(args: string[]): string[] {
    if (!this.#switches) return [SHOAL, ...args];
    sh(`find "$1" ! -user ${NOBODY} -exec chown -h ${NOBODY}:${NOBODY} {} +`, this.root);
    return [which("setpriv")!, `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups", publicShoal(), ...args];
  }

  override spawn(args: string[], options = {}): Deno.ChildProcess {
    const [program, ...rest] = options.program ? [options.program, ...args] : this.command(args);
    return super.spawn(rest, { ...options, program });
  }
}
