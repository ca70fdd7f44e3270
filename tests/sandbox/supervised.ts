// What the tests of the supervisor share.
import { testNeeding } from "../support/needs.ts";
import type { Scratch } from "../support/shell.ts";
import { CAN_CONFINE } from "./support.ts";
import { USERS, UserScratch } from "./users.ts";

export const PYTHON = "/usr/bin/python3";

/** A working folder with `in/a.txt`, `secret` and an empty `out`. */
export function projectOf(user: string): UserScratch {
  const scratch = new UserScratch(user);
  scratch.env.PATH = "/usr/bin:/bin";
  scratch.write("in/a.txt", "a\n");
  scratch.write("secret", "hidden\n", 0o600);
  Deno.mkdirSync(scratch.path("out"));
  return scratch;
}

/** A test with a project of its own. With `eachUser`, it runs as root and as an ordinary user. */
export function supervised(
  title: string,
  body: (scratch: UserScratch) => Promise<void>,
  { needs = [], eachUser = false } = {},
) {
  for (const user of eachUser ? USERS : USERS.slice(0, 1)) {
    const name = eachUser ? `${title}, as ${user}` : title;
    if (!CAN_CONFINE) Deno.test(name, { ignore: true }, () => {});
    else {
      testNeeding([PYTHON, ...needs], name, async () => {
        using scratch = projectOf(user);
        await body(scratch);
      });
    }
  }
}

/** Defines `attempt(lambda: …)`, which prints `ok` or the error's name. */
export const PRELUDE = `import errno, os, socket, sys
def attempt(work):
    try: work(); print("ok", flush=True)
    except OSError as error: print(errno.errorcode.get(error.errno, error.errno), flush=True)
`;

/** Runs Python in a sandbox. `said` is its output on one line. */
export async function python(scratch: Scratch, flags: string[], source: string, ...args: unknown[]) {
  const result = await scratch.run([...flags, "--exec", PYTHON, "-I", "-c", PRELUDE + source, ...args.map(String)]);
  return { ...result, said: result.stdout.trim().replaceAll("\n", " ") };
}
