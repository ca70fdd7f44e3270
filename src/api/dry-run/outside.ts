// The option `dryRun`. Overlays need a process of their own, so the script runs in another Shoal.
import { chooseHost } from "../../host/choose.ts";
import type { Host } from "../../host/host.ts";
import { shoalCommand } from "../../host/self.ts";
import { render } from "../../i18n/message.ts";
import { applyPlan, planFor } from "../../sandbox/dry-run/apply.ts";
import { type Change as StagedChange, findChanges, isListed } from "../../sandbox/dry-run/changes.ts";
import { noNamespace, stageFor } from "../../sandbox/dry-run/launch.ts";
import { Stage } from "../../sandbox/dry-run/stage.ts";
import { systemOf } from "../../sandbox/dry-run/system.ts";
import type { Settings } from "../../sandbox/settings.ts";
import { EmbeddedShell } from "../embedded-shell.ts";
import { enterFolder, settingsFor } from "../enclosure.ts";
import type { Change, DryRunResult } from "../results.ts";
import { type Outcome, Run } from "../running.ts";
import { plainScript } from "../template.ts";
import type { Options } from "../types.ts";
import { callbacksOf, serveCallbacks } from "./callbacks.ts";
import type { Order, Report } from "./inside.ts";
import { TO_INNER, TO_OUTER } from "./link.ts";

/** How long the inner process gets to end once it has been asked to. */
const GRACE_MS = 2000;

/** The layers of a result that is dropped without `apply` or `discard`. */
const abandoned = new FinalizationRegistry<() => void>((discard) => discard());

function orderFor({ script, options }: Run<Options>, settings: Settings): Order {
  const { args, strict, inherit, timeout, env = {} } = options;
  return {
    ...settings,
    script,
    options: { args, strict, inherit, timeout },
    env: Object.entries(env).map(([name, value]) => [name, value ?? null]),
    callbacks: callbacksOf(options),
  };
}

function describe({ kind, path, type, source }: StagedChange): Change {
  return { kind: kind as Change["kind"], path, isFolder: type === "folder", ...source && { newVersion: source } };
}

/** Gives the function that removes the stage, which is called at the latest when the process ends. */
function holdUntilDiscarded(stage: Stage): () => void {
  const discard = (): void => {
    globalThis.removeEventListener("unload", discard);
    if (!stage.has("kept") && !stage.has("plan")) stage.remove();
    stage.system.files.close();
  };
  globalThis.addEventListener("unload", discard);
  return discard;
}

function offerChanges(stage: Stage, all: readonly StagedChange[], remove: () => void) {
  const listed = all.filter(isListed), described = new Map(listed.map((change) => [change, describe(change)]));
  const state = { isOpen: true };
  const discard = (): void => {
    if (state.isOpen) remove();
    state.isOpen = false;
    abandoned.unregister(state);
  };
  const apply: DryRunResult["apply"] = (filter = () => true) =>
    Promise.try(() => {
      if (!state.isOpen && listed.length > 0) throw new Error("These changes have been applied or discarded");
      if (!state.isOpen) return [];
      const accepted = listed.filter((change) => filter(described.get(change)!));
      const skipped = applyPlan(stage, planFor(stage, accepted.length === listed.length ? all : accepted));
      discard();
      return skipped.map(({ change, reason }) => ({
        ...described.get(change)!,
        reason: typeof reason === "string" ? reason : render(reason),
      }));
    });
  abandoned.register(state, remove, state);
  if (listed.length === 0) discard();
  return { changes: [...described.values()], apply, discard, [Symbol.dispose]: discard };
}

/** Runs the inner process, and serves its calls to the callbacks. */
async function runInner(host: Host, run: Run<Options>, args: string[]): Promise<Outcome> {
  const { cwd, stdin, inherit, signal } = run.options, down = host.pipe(), up = host.pipe(), errors: unknown[] = [];
  const process = new Run(plainScript("command $argv"), { args, stdin, inherit }, run);
  const fail = (error: unknown) => (errors.push(error), run.kill());
  const link = serveCallbacks(run.options, [up.reader, down.writer], fail);
  let shell: EmbeddedShell | undefined, grace: ReturnType<typeof setTimeout> | undefined;
  // Left to end its script by itself, it reports the denials and removes its private folder.
  const askToEnd = run.onKill = (): void => {
    link.call("kill").catch(() => {});
    grace ??= setTimeout(() => process.kill(), GRACE_MS);
  };
  signal?.addEventListener("abort", askToEnd);
  if (signal?.aborted || run.isKilled) process.kill();
  try {
    shell = await EmbeddedShell.open({ cwd }, {}, new Map([[TO_INNER, down.reader], [TO_OUTER, up.writer]]));
    const outcome = await shell.run(process, { isLast: true });
    if (errors.length > 0) throw errors[0];
    return outcome;
  } finally {
    run.onKill = () => {};
    signal?.removeEventListener("abort", askToEnd);
    clearTimeout(grace);
    link.close();
    shell?.close();
    for (const end of [down.reader, down.writer, up.reader, up.writer]) end.close();
  }
}

export async function runDry(run: Run<Options>): Promise<DryRunResult> {
  const { options } = run, host = await chooseHost(), folder = enterFolder(host, options.cwd);
  let remove = (): void => folder.close();
  try {
    const system = await systemOf(host, folder),
      settings = await settingsFor(host, folder, options, run.script.program);
    for (const left of Stage.sweep(system)) left.release();
    const { stage, command } = stageFor(system, settings.grants!, shoalCommand(), orderFor(run, settings));
    remove = holdUntilDiscarded(stage);
    const outer = await runInner(host, run, [...command, "--serve-dry-run", stage.path]);
    if (!stage.has("entered") && !options.signal?.aborted && !run.isKilled) {
      throw Object.assign(noNamespace(), { cause: run.conclude(outer).stderr });
    }
    const report = stage.has("outcome") ? stage.read("outcome") as Report : outer;
    if ("refusal" in report) throw new (report.isTypeError ? TypeError : Error)(report.refusal);
    return Object.assign(run.conclude(report), offerChanges(stage, findChanges(stage), remove));
  } catch (error) {
    remove();
    throw error;
  }
}
