// One stage of a pipeline, from the moment that its words have been expanded.
import type { Descriptor } from "../../host/host.ts";
import type { Redirected } from "../builtin/call.ts";
import type { Process } from "../runtime/jobs/job.ts";
import type { Task } from "../runtime/task.ts";
import type { Scope } from "../state/scope.ts";
import type { Run, Site } from "../state/source.ts";
import { isBrokenPipe } from "../state/status.ts";
import type { Stream } from "../streams/stream.ts";
import type { Target } from "./dispatch.ts";
import type { Redirect } from "./redirect.ts";

export interface ReadyStage {
  readonly site: Site | undefined;
  /** The task's own scope, or a new one that holds the stage's assignments. */
  readonly scope: Scope;
  readonly target: Target | { readonly kind: "block"; readonly run: Run };
  readonly name: string;
  readonly args: string[];
  readonly redirects: readonly Redirect[];
  readonly piped: readonly number[];
  readonly replacesShell?: boolean;
}

const FILE_MODES: readonly Redirect["mode"][] = ["read", "try-read", "write", "append"];

/** A stage with its connections and, later, its result. */
export class Running {
  input: Stream | undefined = undefined;
  output: Stream | undefined = undefined;
  readonly opened: Stream[] = [];
  streams: (Stream | undefined)[] = [];
  /** Undefined if it leaves the status alone. */
  status: number | undefined = undefined;
  process: Process | undefined = undefined;
  task: Task | undefined = undefined;

  constructor(readonly stage: ReadyStage) {}

  get redirected(): Redirected {
    const { piped, redirects } = this.stage;
    let bits = this.input ? 1 : 0;
    for (const descriptor of piped) bits |= 1 << descriptor;
    for (const { descriptor } of redirects) if (descriptor < 3) bits |= 1 << descriptor;
    return bits;
  }

  /** The words that may name files which it is about to use. */
  get fileWords(): string[] {
    const { redirects, target, args } = this.stage;
    const opened = redirects.filter(({ mode }) => FILE_MODES.includes(mode)).map(({ target }) => target);
    return target.kind === "program" ? opened.concat(args) : opened;
  }

  /** A block's status may be that of a tested command, so a block has failed only if it says so or never ran. */
  get hasFailed(): boolean {
    const { stage, task } = this, result = this.process?.status ?? this.status ?? 0;
    if (result === 0 || isBrokenPipe(result) && stage.piped.length > 0) return false;
    return stage.target.kind !== "block" || task === undefined || task.failure !== undefined;
  }

  /** What a program gets for its streams, and for those above 2 that the shell inherited. */
  descriptors(inherited: ReadonlyMap<number, Stream>): (Descriptor | undefined)[] {
    const { streams } = this, descriptors = [];
    for (let index = 0; index < streams.length; index++) descriptors.push(streams[index]?.forProgram());
    for (const [number, stream] of inherited) if (!streams[number]) descriptors[number] = stream.descriptor;
    return descriptors;
  }

  /** Earlier output that must be delivered before a program writes to the same place. */
  unsent(): Promise<void> | undefined {
    for (let index = 0; index < this.streams.length; index++) {
      const sending = this.streams[index]?.unsent();
      if (sending) return sending;
    }
  }

  close(): void {
    for (let index = 0; index < this.opened.length; index++) this.opened[index].close();
    this.input?.close();
    this.output?.close();
  }
}
