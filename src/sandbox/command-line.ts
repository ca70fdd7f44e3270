// Runs the shell under the sandbox's flags.
import type { Folder, Host } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { loadCatalogs } from "../interp/runtime/translator.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { STATUS } from "../interp/state/status.ts";
import { type CreateOptions, createShell } from "../startup/create-shell.ts";
import type { Invocation } from "../startup/invocation.ts";
import { exitShell, optionsFor, runInvocation } from "../startup/run.ts";
import { Asking } from "./asking.ts";
import { openAuditLog } from "./audit.ts";
import type { InnerRun } from "./dry-run/inside.ts";
import { describeSandbox } from "./enclose.ts";
import { Ending } from "./ending.ts";
import { checkProgram, NoProgram, withProgram } from "./exec.ts";
import { GrantError } from "./grants.ts";
import { withinSandboxes } from "./nested.ts";
import { limitsFor } from "./limits.ts";
import { giveNotices } from "./notices.ts";
import { prepareHost } from "./prepare.ts";
import { naming, readSettings, type Settings, STAGE_VARIABLE } from "./settings.ts";

interface Launch {
  readonly name: string;
  readonly path: string;
  readonly onExit?: () => void;
}

/** What a command line asks for, checked. */
interface Job {
  readonly invocation: Invocation;
  readonly settings: Settings;
  readonly folder: Folder;
  readonly environment: ReadonlyMap<string, string>;
  /** Set in the inner Shoal of a dry run. */
  readonly dryRun?: InnerRun;
}

function shellOptions({ name, path, onExit }: Launch): CreateOptions {
  return { name: name.replace(/^-/, ""), executable: path, ownsProcess: true, onExit };
}

/** A shell that runs no script, and only speaks. */
async function speaker(host: Host, launch: Launch): Promise<Shell> {
  const shell = createShell(host, { ...shellOptions(launch), isIsolated: true });
  await loadCatalogs(shell.main);
  return shell;
}

async function readJob(outer: Host, given: Invocation): Promise<Job> {
  const invocation = given.flags.exec ? withProgram(given) : given;
  const environment = new Map(outer.process.environment()), stage = environment.get(STAGE_VARIABLE);
  environment.delete(STAGE_VARIABLE);
  const dryRun = stage === undefined
    ? undefined
    : await (await import("./dry-run/inside.ts")).enterDryRun(outer, stage);
  const folder = await naming(".", () => outer.startingFolder());
  const origin = { folder: await naming(".", () => folder.realPath(".")), home: environment.get("HOME") };
  const settings = dryRun?.settings ?? await readSettings(invocation.sandbox, folder, origin);
  if (given.flags.exec) checkProgram(invocation.args[0], folder, environment.get("PATH"));
  return { invocation, settings, folder, environment, dryRun };
}

async function runJob(
  outer: Host,
  { invocation, settings, folder, environment, dryRun }: Job,
  launch: Launch,
): Promise<never> {
  const subshells = invocation.flags.resume === undefined ? undefined : await import("../startup/resume.ts");
  const subshell = subshells?.receive(outer, invocation.flags.resume!);
  const asker = settings.ask ? new (await import("./ask-user.ts")).UserAsker() : undefined;
  const limits = limitsFor({ maxMemory: settings["max-memory"], maxProcesses: settings["max-processes"] }, true);
  const request = {
    grants: settings.grants,
    folder,
    environment: subshell?.environment ?? environment,
    scriptFile: invocation.script,
    unconfinedPrograms: settings["unconfined-programs"] ?? false,
    noExplain: settings["no-explain"],
    asking: asker && new Asking(asker.ask, !dryRun),
    limits,
    usesProcessStreams: true,
  };
  const lesson = settings.learn === undefined
    ? undefined
    : await (await import("./learn/index.ts")).Lesson.prepare(outer, settings, request);
  const { host, warnings } = lesson ? { host: lesson.host, warnings: [] } : await prepareHost(outer, request);
  const { sandbox } = host, { audit } = settings;
  const log = audit === undefined ? undefined : await naming(audit, () => {
    const { from, path } = dryRun?.realLog ?? { from: folder, path: audit };
    return openAuditLog(from, path, sandbox!.policy, outer.process.umask);
  }).catch((error) => {
    host.close();
    throw error;
  });
  dryRun?.begin(sandbox!);
  const shell = createShell(withinSandboxes(host, outer, subshell?.sandboxes ?? []), {
    ...shellOptions(launch),
    ...subshell ? { name: subshell.name, descriptors: subshell.descriptors } : optionsFor(host, invocation),
    isIsolated: sandbox !== undefined,
    permissions: sandbox &&
      [...describeSandbox(sandbox), ...dryRun ? [settings.review ? "--review" : "--dry-run"] : []],
  });
  if (sandbox) {
    giveNotices(shell, host, invocation.flags.exec ?? shell.options.isInteractive);
    if (log) sandbox.policy.onDecision = (decision) => log.record(decision, shell);
    if (log) shell.scheduler.atExit(() => log.settled());
  }
  if (asker && !sandbox!.confinement) {
    host.close();
    throw new GrantError(msg("--ask cannot be used here: %s", sandbox!.whyUnconfined!));
  }
  if (warnings.length > 0 || lesson || asker) await loadCatalogs(shell.main);
  for (const warning of warnings) shell.warn(msg("%s: warning: %s", shell.options.name, warning));
  const ending = new Ending(shell, host, outer);
  if (settings.timeout !== undefined) ending.limitTime(settings.timeout);
  lesson?.watch(shell);
  asker?.begin(shell, await sandbox!.confinement!.openConsole(), ending);
  if (limits) await ending.limitUse(limits);
  // What ctrl-c means is up to the one program.
  if (invocation.flags.exec) shell.frontend.interrupt = () => true;
  return exitShell(
    shell,
    await (subshell ? subshells!.resume(shell, subshell, sandbox !== undefined) : runInvocation(shell, invocation)),
  );
}

export async function runSandboxed(outer: Host, given: Invocation, launch: Launch): Promise<never> {
  let shell: Shell | undefined;
  try {
    const job = await readJob(outer, given), { settings, folder } = job;
    const resumes = given.sandbox.some(({ key }) => key === "resume-review");
    const isDry = (settings["dry-run"] || settings.review) && settings.learn === undefined;
    if (job.dryRun || !isDry && !resumes) return await runJob(outer, job, launch);
    const { resumeReview, runDry } = await import("./dry-run/outside.ts");
    shell = await speaker(outer, launch);
    const end = await (resumes ? resumeReview(shell, folder) : runDry(shell, folder, settings));
    await shell.scheduler.prepareToEnd();
    return end.kind === "killed" ? outer.exitBySignal(end.signal) : outer.exit(end.status);
  } catch (error) {
    if (!(error instanceof GrantError)) throw error;
    shell ??= await speaker(outer, launch);
    shell.warn(msg("%s: %s", shell.options.name, error.words));
    await shell.drainOutput();
    return outer.exit(error instanceof NoProgram ? error.status : STATUS.misuse);
  }
}
