// Runs the shell under the sandbox's flags.
import { killFamily, ownFamily, startWatchdog } from "../host/descendants.ts";
import { type Folder, type Host, HostError } from "../host/host.ts";
import { SIGNALS } from "../host/signals.ts";
import { after } from "../host/timer.ts";
import { msg } from "../i18n/message.ts";
import { loadCatalogs } from "../interp/runtime/translator.ts";
import type { GivenOption } from "../interp/builtin/options.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { STATUS } from "../interp/state/status.ts";
import { createShell } from "../startup/create-shell.ts";
import type { Invocation } from "../startup/invocation.ts";
import { finishShell, optionsFor, runInvocation } from "../startup/run.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import { dirname, joinPath } from "../text/paths.ts";
import { type AuditLog, openAuditLog } from "./audit.ts";
import { describeSandbox, makeSandbox } from "./enclose.ts";
import {
  GrantError,
  type Grants,
  inheritedBy,
  mergeGrants,
  NO_GRANTS,
  type Origin,
  parseGrants,
  splitList,
} from "./grants.ts";
import { EnclosedHost } from "./host.ts";
import { giveNotices } from "./notices.ts";
import { LONGEST_TIMEOUT_MS, TIMED_OUT } from "./time-limit.ts";

/** How long the shell gets to end by itself once its time is up. */
const WATCHDOG_GRACE_MS = 1000;

interface Prepared {
  readonly host: EnclosedHost;
  readonly seconds: number | undefined;
  readonly log: AuditLog | undefined;
}

async function naming<T>(path: string, work: () => MaybePromise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof HostError ? new GrantError(msg("%s: %s", path, error.words ?? error.message)) : error;
  }
}

/** Undefined if the flags do not ask for a sandbox. */
async function readGrants(
  options: readonly GivenOption[],
  folder: Folder,
  origin: Origin,
): Promise<Grants | undefined> {
  let grants: Grants | undefined;
  for (const { key, value } of options) {
    let more = NO_GRANTS;
    if (key.startsWith("allow-")) {
      more = parseGrants({ [key.slice("allow-".length)]: value === true || splitList(value) }, origin);
    } else if (key === "permissions") {
      const path = String(value), bytes = await naming(path, () => folder.readFile(path));
      const { parsePermissionsFile } = await import("./permissions-file.ts");
      more = parsePermissionsFile(bytes, path, { ...origin, folder: dirname(joinPath(origin.folder, path)) });
    } else if (key !== "sandbox") continue;
    grants = mergeGrants(grants ?? NO_GRANTS, more);
  }
  return grants;
}

function parseSeconds(text: string): number {
  const seconds = /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : 0;
  if (seconds > 0 && seconds * 1000 <= LONGEST_TIMEOUT_MS) return seconds;
  throw new GrantError(
    msg("--timeout needs a number of seconds, above 0 and up to %d, not '%s'", LONGEST_TIMEOUT_MS / 1000, text),
  );
}

async function prepare(host: Host, { flags, sandbox: options, script }: Invocation): Promise<Prepared> {
  const seconds = flags.timeout === undefined ? undefined : parseSeconds(flags.timeout);
  const folder = await naming(".", () => host.startingFolder()), environment = host.process.environment();
  const origin = { folder: await naming(".", () => folder.realPath(".")), home: environment.get("HOME") };
  const grants = await readGrants(options, folder, origin);
  if (!grants) {
    const stray = options.find(({ key }) => key !== "timeout");
    if (stray) throw new GrantError(msg("--%s needs --sandbox, --permissions or an --allow flag", stray.key));
    return { host: new EnclosedHost(host, { folder, environment, sandbox: undefined }), seconds, log: undefined };
  }
  const sandbox = await makeSandbox(host, {
    grants,
    folder,
    searchPath: environment.get("PATH"),
    scriptFile: script,
    unconfinedPrograms: flags["unconfined-programs"] ?? false,
    usesProcessStreams: true,
  });
  const { audit } = flags, { umask } = host.process;
  const log = audit === undefined
    ? undefined
    : await naming(audit, () => openAuditLog(folder, audit, sandbox.policy, umask));
  return {
    host: new EnclosedHost(host, { folder, environment: inheritedBy(grants, environment), sandbox }),
    seconds,
    log,
  };
}

/** Nothing that the script started outlives the limit, so whatever is left when it ends is killed too. */
function limitTime(shell: Shell, host: EnclosedHost, outer: Host, seconds: number): void {
  let isUp = false;
  outer.adoptOrphans?.();
  startWatchdog(seconds * 1000 + WATCHDOG_GRACE_MS, TIMED_OUT, outer.name === "posix");
  host.beforeExit = () => {
    host.killAll();
    killFamily(ownFamily());
    if (isUp) outer.exit(TIMED_OUT);
  };
  after(seconds * 1000, async () => {
    isUp = true;
    for (const task of [shell.main, shell.activity.running]) task.interrupt.raise(SIGNALS.KILL);
    shell.warn(msg("%s: timed out after %s s", shell.options.name, seconds));
    await shell.scheduler.prepareToEnd().finally(() => host.exit(TIMED_OUT));
  });
}

export async function runSandboxed(
  outer: Host,
  invocation: Invocation,
  launch: { readonly name: string; readonly path: string; readonly onWarm?: () => void },
): Promise<never> {
  const options = {
    name: launch.name.replace(/^-/, ""),
    executable: launch.path,
    ownsProcess: true,
    onWarm: launch.onWarm,
  };
  const { host, seconds, log } = await prepare(outer, invocation).catch(async (error) => {
    if (!(error instanceof GrantError)) throw error;
    const shell = createShell(outer, { ...options, isIsolated: true });
    await loadCatalogs(shell.main);
    shell.warn(msg("%s: %s", shell.options.name, error.words));
    await shell.drainOutput();
    return outer.exit(STATUS.misuse);
  });
  const { sandbox } = host;
  const shell = createShell(host, {
    ...options,
    ...optionsFor(host, invocation),
    isIsolated: sandbox !== undefined,
    permissions: sandbox && describeSandbox(sandbox),
  });
  if (sandbox) {
    giveNotices(shell, host);
    if (log) sandbox.policy.onDecision = (decision) => log.record(decision, shell);
    if (log) shell.scheduler.atExit(() => log.settled());
  }
  if (seconds !== undefined) limitTime(shell, host, outer, seconds);
  const status = await runInvocation(shell, invocation);
  await finishShell(shell);
  const signal = shell.activity.endingSignal || (shell.options.isInteractive ? 0 : shell.main.interrupt.signal);
  return signal ? host.exitBySignal(signal) : host.exit(status);
}
