// Runs the shell under the sandbox's flags.
import type { Host } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import { loadCatalogs } from "../interp/runtime/translator.ts";
import { STATUS } from "../interp/state/status.ts";
import { createShell } from "../startup/create-shell.ts";
import type { Invocation } from "../startup/invocation.ts";
import { finishShell, optionsFor, runInvocation } from "../startup/run.ts";
import { type AuditLog, openAuditLog } from "./audit.ts";
import { describeSandbox } from "./enclose.ts";
import { Ending } from "./ending.ts";
import { checkProgram, NoProgram, withProgram } from "./exec.ts";
import { GrantError } from "./grants.ts";
import type { EnclosedHost } from "./host.ts";
import { giveNotices } from "./notices.ts";
import { prepareHost } from "./prepare.ts";
import { naming, readSettings, type Settings } from "./settings.ts";

interface Prepared {
  readonly host: EnclosedHost;
  readonly invocation: Invocation;
  readonly settings: Settings;
  readonly warnings: readonly Message[];
  readonly log?: AuditLog;
}

async function prepare(outer: Host, given: Invocation): Promise<Prepared> {
  const invocation = given.flags.exec ? withProgram(given) : given;
  const folder = await naming(".", () => outer.startingFolder()), environment = outer.process.environment();
  const origin = { folder: await naming(".", () => folder.realPath(".")), home: environment.get("HOME") };
  const settings = await readSettings(invocation.sandbox, folder, origin), { audit } = settings;
  if (given.flags.exec) checkProgram(invocation.args[0], folder, environment.get("PATH"));
  const { host, warnings } = await prepareHost(outer, {
    grants: settings.grants,
    folder,
    environment,
    scriptFile: invocation.script,
    unconfinedPrograms: settings["unconfined-programs"] ?? false,
    usesProcessStreams: true,
  });
  const log = audit === undefined
    ? undefined
    : await naming(audit, () => openAuditLog(folder, audit, host.sandbox!.policy, outer.process.umask));
  return { host, invocation, settings, warnings, log };
}

export async function runSandboxed(
  outer: Host,
  given: Invocation,
  launch: { readonly name: string; readonly path: string; readonly onExit?: () => void },
): Promise<never> {
  const options = {
    name: launch.name.replace(/^-/, ""),
    executable: launch.path,
    ownsProcess: true,
    onExit: launch.onExit,
  };
  const { host, invocation, settings, warnings, log } = await prepare(outer, given).catch(async (error) => {
    if (!(error instanceof GrantError)) throw error;
    const shell = createShell(outer, { ...options, isIsolated: true });
    await loadCatalogs(shell.main);
    shell.warn(msg("%s: %s", shell.options.name, error.words));
    await shell.drainOutput();
    return outer.exit(error instanceof NoProgram ? error.status : STATUS.misuse);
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
  if (warnings.length > 0) await loadCatalogs(shell.main);
  for (const warning of warnings) shell.warn(msg("%s: warning: %s", shell.options.name, warning));
  const ending = new Ending(shell, host, outer);
  if (settings.timeout !== undefined) ending.limitTime(settings.timeout);
  // What ctrl-c means is up to the one program.
  if (given.flags.exec) shell.frontend.interrupt = () => true;
  const status = await runInvocation(shell, invocation);
  await finishShell(shell);
  const signal = shell.activity.endingSignal || (shell.options.isInteractive ? 0 : shell.main.interrupt.signal);
  return signal ? host.exitBySignal(signal) : host.exit(status);
}
