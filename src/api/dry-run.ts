// The option `dryRun`. Overlays need a process of their own, so the script runs in another Shoal, which this module
// both starts and is.
import { chooseHost } from "../host/choose.ts";
import { killFamily, ownFamily } from "../host/descendants.ts";
import type { Descriptor } from "../host/host.ts";
import { shoalCommand } from "../host/self.ts";
import { render } from "../i18n/message.ts";
import { applyPlan, planFor } from "../sandbox/dry-run/apply.ts";
import { type Change as StagedChange, findChanges, isListed } from "../sandbox/dry-run/changes.ts";
import { beginDryRun, enterStage } from "../sandbox/dry-run/inside.ts";
import { noNamespace, stageFor } from "../sandbox/dry-run/launch.ts";
import { Stage } from "../sandbox/dry-run/stage.ts";
import { systemOf } from "../sandbox/dry-run/system.ts";
import { parseGrants } from "../sandbox/grants.ts";
import { EmbeddedShell, enterFolder, type Request } from "./embedded-shell.ts";
import type { Change, DryRunResult, Result, ShellOptions } from "./types.ts";

/** These are served by the outer process. All other options travel to the inner one, as JSON. */
const OUTER_OPTIONS = ["stdin", "onStdout", "onStderr", "signal", "cwd", "dryRun"];

/** JSON has no `undefined`, which in `env` removes a variable, and no maps. */
type Order = Omit<Request & ShellOptions, "env" | "variables"> & {
  readonly env: readonly (readonly [string, string | null | undefined])[];
  readonly variables: readonly (readonly [string, string[]])[];
};

/** What only the inner process knows of the result. */
type Outcome = Pick<Result, "status" | "denials"> | { readonly refusal: string };

/** The layers of a result that is dropped without `apply` or `discard`. */
const abandoned = new FinalizationRegistry<() => void>((discard) => discard());

function orderFor(request: Request & ShellOptions): Order {
  const inner = Object.entries(request).filter(([key]) => !OUTER_OPTIONS.includes(key));
  const callback = inner.find(([, value]) => typeof value === "function");
  if (callback) throw new TypeError(`The option '${callback[0]}' cannot be used with 'dryRun'`);
  const { script, env = {}, variables = [] } = request;
  return { ...Object.fromEntries(inner), script, env: Object.entries(env), variables: [...variables] };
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

export async function runDry(request: Request & ShellOptions): Promise<DryRunResult> {
  const { cwd, stdin, onStdout, onStderr, signal, permissions = {} } = request;
  const host = await chooseHost(), folder = enterFolder(host, cwd);
  let remove = (): void => folder.close();
  try {
    const system = await systemOf(host, folder);
    const grants = parseGrants(permissions, {
      folder: folder.realPath("."),
      home: host.process.environment().get("HOME"),
    });
    for (const left of Stage.sweep(system)) left.release();
    const { stage, command } = stageFor(system, grants, shoalCommand(), orderFor(request));
    remove = holdUntilDiscarded(stage);
    const session = await EmbeddedShell.open({ cwd });
    const args = [...command, "--serve-dry-run", stage.path];
    const result = await session.run({ script: "command $argv", args, stdin, onStdout, onStderr, signal, isLast: true })
      .finally(() => session.close());
    if (!stage.has("entered") && !signal?.aborted) throw Object.assign(noNamespace(), { cause: result.stderr });
    const outcome = stage.has("outcome") ? stage.read("outcome") as Outcome : {};
    if ("refusal" in outcome) throw new Error(String(outcome.refusal));
    return Object.assign(result, outcome, offerChanges(stage, findChanges(stage), remove));
  } catch (error) {
    remove();
    throw error;
  }
}

async function* chunksOf(input: Descriptor): AsyncGenerator<Uint8Array> {
  for (let chunk; (chunk = await input.read()).length > 0;) yield chunk;
}

/** The inner process. Its standard streams are the run's. */
export async function serveDryRun(path: string): Promise<never> {
  const host = await chooseHost(), folder = host.startingFolder(), streams = host.inherited();
  const stage = new Stage(await systemOf(host, folder), path);
  try {
    enterStage(stage, folder.realPath("."));
    host.adoptOrphans?.();
    const order = stage.manifest.request as Order;
    const env = Object.fromEntries(order.env.map(([name, value]) => [name, value ?? undefined]));
    const session = await EmbeddedShell.open({ ...order, env });
    beginDryRun(stage, session.host.sandbox!);
    const { status, denials } = await session.run({
      ...order,
      variables: new Map(order.variables),
      stdin: chunksOf(streams.get(0)!),
      onStdout: (chunk) => streams.get(1)!.write(chunk),
      onStderr: (chunk) => streams.get(2)!.write(chunk),
      isLast: true,
    });
    killFamily(ownFamily());
    session.close();
    stage.write("outcome", { status, denials } satisfies Outcome);
  } catch (error) {
    killFamily(ownFamily());
    stage.write("outcome", { refusal: (error as Error).message } satisfies Outcome);
  }
  return host.exit(0);
}
