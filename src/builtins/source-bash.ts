// `source --bash`: runs a file in bash, and takes over what it did to the environment and the folder.
import { msg } from "../i18n/message.ts";
import type { Call } from "../interp/builtin/call.ts";
import { findProgram } from "../interp/runtime/programs.ts";
import { STATUS } from "../interp/state/status.ts";
import { Capture } from "../interp/streams/capture.ts";
import { byteToChar, normalizeBytes } from "../text/bytes.ts";

interface Snapshot {
  readonly folder: string;
  readonly variables: ReadonlyMap<string, string>;
}

/** bash keeps these for itself. */
const IGNORED: ReadonlySet<string> = new Set(["_", "SHLVL", "PWD", "OLDPWD"]);

/**
 * Reports before and after the file, so that what bash changes as it starts is not taken over. The reports move to a
 * descriptor that scripts are unlikely to use. The trap is for a file that calls `exit`.
 */
function wrapper(descriptor: number, readsInput: boolean): string {
  const report = `{ builtin pwd; builtin printf '\\0'; builtin export -p; builtin printf '\\0'; } >&47`;
  return [
    `exec 47>&${descriptor} ${descriptor}>&-`,
    `__shoal_report() { builtin set +evx; ${report}; } 2>&-`,
    "__shoal_report",
    "trap '{ __shoal_report; } 2>&-' EXIT",
    "__shoal_file=$1",
    "shift",
    // Not every kind of standard input can be opened again as /dev/stdin.
    readsInput ? `IFS= read -rd '' __shoal_text; source <(printf %s "$__shoal_text")` : 'source "$__shoal_file"',
    '{ __shoal_status=$?; __shoal_report; } 2>&-; builtin exit "$__shoal_status"',
  ].join("; ");
}

export async function sourceInBash(call: Call, file: string, args: readonly string[]): Promise<number> {
  const { task, shell } = call;
  const bash = findProgram(task, "bash");
  if (!bash) return call.fail(msg("--bash needs the program bash, which was not found"), STATUS.unknownCommand);
  const reports = new Capture(shell, Infinity);
  const inner = task.fork();
  let descriptor = 3;
  while (task.streams[descriptor] || shell.extraStreams.has(descriptor)) descriptor++;
  inner.streams = Object.assign(task.streams.slice(), { [descriptor]: reports });
  // bash would look for a bare name in $PATH.
  const path = file.includes("/") ? file : `./${file}`;
  let status: number;
  try {
    status = await inner.call(bash, ["--norc", "-c", wrapper(descriptor, file === "-"), "bash", path, ...args]);
  } finally {
    reports.close();
  }
  const [before, after] = readSnapshots(reports.items(false)[0] ?? "");
  // bash runs its trap even when a signal ends it, halfway through the file.
  if (!before || inner.killSignal || task.interrupt.signal) return status || STATUS.failure;
  if (!after) return call.fail(msg("bash ended without telling its variables, so none were changed"), status || 1);
  const tookVariables = takeVariables(call, before.variables, after.variables);
  const moves = after.folder !== before.folder && after.folder !== "";
  const tookFolder = !moves || await task.call("cd", [after.folder]) === 0;
  return status || (tookVariables && tookFolder ? STATUS.ok : STATUS.failure);
}

/** False, after a message, if some variable cannot follow. */
function takeVariables(call: Call, before: Snapshot["variables"], after: Snapshot["variables"]): boolean {
  const { task } = call;
  let tookAll = true;
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const value = after.get(name);
    if (value === before.get(name) || IGNORED.has(name)) continue;
    const refusal = value === undefined
      ? task.erase(name, { scope: "global" })
      : task.set(name, [value], { scope: "global", exported: true });
    // A universal variable belongs to other shells too, so it stays.
    const stays = value === undefined && call.shell.variables.findIn(task, name, "universal")?.exported;
    if (!stays && (!refusal || refusal === "not-found")) continue;
    call.fail(msg("The variable '%s' cannot be changed in this shell", name));
    tookAll = false;
  }
  return tookAll;
}

function readSnapshots(text: string): Snapshot[] {
  const fields = text.split("\0");
  const snapshots: Snapshot[] = [];
  for (let at = 0; at + 2 < fields.length; at += 2) {
    snapshots.push({ folder: fields[at].slice(0, -1), variables: readExports(fields[at + 1]) });
  }
  return snapshots;
}

const QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"|\$'[^'\\]*(?:\\.[^'\\]*)*'`;
const DECLARATION = new RegExp(String.raw`(?:declare|export)(?: -(\w+))? (\w+)=((?:${QUOTED}|[^\n])*)`, "gs");
const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, E: 27, e: 27 };

/** Reads what `export -p` prints. Arrays, and names without a value, are not in the environment. */
function readExports(listing: string): Map<string, string> {
  const variables = new Map<string, string>();
  for (const [, flags = "", name, value] of listing.matchAll(DECLARATION)) {
    if (!/[aA]/.test(flags)) variables.set(name, normalizeBytes(unquote(value)));
  }
  return variables;
}

function unquote(value: string): string {
  if (value.startsWith('"')) return value.slice(1, -1).replace(/\\(["$`\\])/g, "$1");
  return value.slice(2, -1).replace(/\\(?:([0-7]{1,3})|(.))/gs, (_, octal?: string, letter?: string) => {
    const code = octal ? parseInt(octal, 8) : CONTROLS[letter!];
    return code === undefined ? letter! : byteToChar(code);
  });
}
