// What the tests of dry runs share.
import { decode } from "../../src/text/bytes.ts";
import { CAN_CONFINE } from "./support.ts";
import { UserScratch } from "./users.ts";

function canUnshare(): boolean {
  try {
    return new Deno.Command("unshare", { args: ["--map-current-user", "--mount", "true"] }).outputSync().success;
  } catch {
    return false;
  }
}

export const CAN_DRY_RUN = CAN_CONFINE && canUnshare();
export const EVERYTHING_HERE = ["--allow-read=.", "--allow-write=.", "--allow-run"];

export function sh(scratch, script: string): string {
  const { stdout, stderr, success } = new Deno.Command("sh", { args: ["-ec", script], cwd: scratch.cwd }).outputSync();
  if (!success) throw new Error(decode(stderr));
  return decode(stdout);
}

/** Each path with its kind, mode, number of links and target, and each file's checksum. */
export function snapshot(scratch): string[] {
  const script =
    `find . -type d -printf '%p d %m\\0' -o -printf '%p %y %m %n %l\\0'; find . -type f -exec md5sum -z {} +`;
  return sh(scratch, script).split("\0").sort();
}

export function tree(user: string): UserScratch {
  const scratch = new UserScratch(user);
  scratch.env.PATH = "/usr/bin:/bin";
  for (const name of ["keep", "edit", "gone", "old/a", "old/deep/b", "swap/c"]) scratch.write(name, `one\n${name}\n`);
  Deno.symlinkSync("keep", scratch.path("link"));
  return scratch;
}

export function stagesIn(scratch): string[] {
  return [...Deno.readDirSync(scratch.env.TMPDIR)].map(({ name }) => name).filter((name) => name.includes("changes"));
}
