// What the host and the kernel let Shoal do.
import { type Message, msg } from "../../i18n/message.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import { errorsOf, type Finding } from "./finding.ts";

/** Each is found out by trying it, so that a refusal comes with the sandbox's own reason. */
function abilities(folder: string): [what: Message, ...flags: string[]][] {
  return [
    [msg("confine programs")],
    [msg("limit programs to certain ports"), "--allow-net=:443"],
    [msg("limit programs to certain hosts"), "--allow-net=127.0.0.1:443"],
    [msg("try changes out with --dry-run"), "--dry-run", `--allow-write=${folder}`],
  ];
}

export function checkHost({ host, main }: Shell): Finding[] {
  if (host.name === "posix") return [{ level: "ok", text: msg("The posix host is in use, with job control") }];
  const advice = main.text("SHOAL_HOST") === "deno"
    ? "set --erase SHOAL_HOST"
    : msg("The posix host needs Linux, glibc 2.28 and all of Deno's permissions.");
  return [{ level: "note", text: msg("The deno host is in use, without job control"), details: [advice] }];
}

export async function checkSandbox(shell: Shell, fish: string): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [what, ...flags] of abilities(shell.main.text("__fish_cache_dir")!)) {
    const { lines, status } = await errorsOf(shell, [fish, "--allow-run=/bin/sh", ...flags, "-c", "/bin/sh -c :"]);
    if (status === 0) findings.push({ level: "ok", text: msg("The sandbox can %s", what) });
    else findings.push({ level: "note", text: msg("The sandbox cannot %s", what), details: lines.slice(0, 2) });
    // All the others rest on the first.
    if (findings[0].level !== "ok") break;
  }
  return findings;
}
