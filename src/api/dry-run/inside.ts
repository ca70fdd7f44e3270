// The inner process of a dry run. Its standard streams are the run's.
import { chooseHost } from "../../host/choose.ts";
import { killFamily, ownFamily } from "../../host/descendants.ts";
import type { Descriptor } from "../../host/host.ts";
import { enterDryRun } from "../../sandbox/dry-run/inside.ts";
import { Stage } from "../../sandbox/dry-run/stage.ts";
import { systemOf } from "../../sandbox/dry-run/system.ts";
import type { Settings } from "../../sandbox/settings.ts";
import { EmbeddedShell } from "../embedded-shell.ts";
import { type Outcome, Run } from "../running.ts";
import type { Script } from "../template.ts";
import type { Options } from "../types.ts";
import { type Callbacks, distantCallbacks } from "./callbacks.ts";
import { TO_INNER, TO_OUTER } from "./link.ts";

/** What the inner process is to do, as JSON. */
export interface Order extends Settings {
  readonly script: Omit<Script, "show">;
  readonly options: Pick<Options, "args" | "strict" | "inherit" | "timeout">;
  /** Null removes a variable. */
  readonly env: readonly (readonly [string, string | null])[];
  readonly callbacks: Callbacks;
}

export type Report = Outcome | { readonly refusal: string; readonly isTypeError: boolean };

async function* chunksOf(input: Descriptor): AsyncGenerator<Uint8Array> {
  for (let chunk; (chunk = await input.read()).length > 0;) yield chunk;
}

export async function serveDryRun(path: string): Promise<never> {
  const host = await chooseHost(), streams = host.inherited();
  const stage = new Stage(await systemOf(host, host.startingFolder()), path);
  let report: Report;
  try {
    const dryRun = await enterDryRun(host, path), order = dryRun.settings as Order;
    host.adoptOrphans?.();
    const options: Options = {
      ...order.options,
      ...distantCallbacks(order.callbacks, [streams.get(TO_INNER)!, streams.get(TO_OUTER)!]),
      env: Object.fromEntries(order.env.map(([name, value]) => [name, value ?? undefined])),
      ...!order.options.inherit && {
        stdin: chunksOf(streams.get(0)!),
        onStdout: (chunk) => streams.get(1)!.write(chunk),
        onStderr: (chunk) => streams.get(2)!.write(chunk),
      },
    };
    const shell = await EmbeddedShell.open(options, { dryRun });
    report = await shell.run(new Run({ ...order.script, show: () => "" }, options), { isLast: true }).finally(() => {
      killFamily(ownFamily());
      shell.close();
    });
  } catch (error) {
    report = { refusal: (error as Error).message, isTypeError: error instanceof TypeError };
  }
  stage.write("outcome", report);
  return host.exit(0);
}
