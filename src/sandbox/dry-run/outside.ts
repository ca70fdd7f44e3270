// The outer Shoal of `--dry-run` and `--review`. It waits for the inner one, and then deals with the changes.
import { killFamily, ownFamily } from "../../host/descendants.ts";
import type { Child, ChildChange, Descriptor, Folder, Host } from "../../host/host.ts";
import { shoalCommand } from "../../host/self.ts";
import { SIGNALS } from "../../host/signals.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import { STATUS } from "../../interp/state/status.ts";
import { isInForeground } from "../ending.ts";
import { asText } from "../explanation.ts";
import { type Settings, STAGE_VARIABLE } from "../settings.ts";
import { applyPlan, type Plan, planFor } from "./apply.ts";
import { findChanges, isListed } from "./changes.ts";
import { type Display, nameOf, printChanges } from "./display.ts";
import { noNamespace, stageFor } from "./launch.ts";
import { Review } from "./review.ts";
import { Stage } from "./stage.ts";
import { systemOf } from "./system.ts";
import { ReviewTerminal } from "./terminal.ts";

/** How the process is to end. */
export type End = ChildChange & { kind: "exited" | "killed" };

const ENDING_SIGNALS = [SIGNALS.HUP, SIGNALS.INT, SIGNALS.TERM];

function displayOn(shell: Shell, folder: Folder, stream: Descriptor | undefined, print: Display["print"]): Display {
  const environment = shell.host.process.environment();
  const hasColor = Boolean(stream?.isTerminal) && !environment.get("NO_COLOR") && environment.get("TERM") !== "dumb";
  return { hasColor, folder: folder.realPath("."), translate: (words) => shell.main.translate(words), print };
}

class Outside {
  readonly #host: Host;
  readonly #errors: Display;
  readonly #terminal: ReviewTerminal | undefined;
  readonly #cancel = new AbortController();
  #child: Child | undefined;
  #signal = 0;

  constructor(private readonly shell: Shell, private readonly folder: Folder, asks: boolean) {
    const host = this.#host = shell.host;
    this.#errors = displayOn(shell, folder, host.inherited().get(2), (line) => shell.streams[2]!.write(`${line}\n`));
    this.#terminal = asks ? ReviewTerminal.open(host, folder) : undefined;
    for (const signal of ENDING_SIGNALS.filter((each) => !host.process.ignoresSignal(each))) {
      host.onSignal(signal, () => this.#onSignal(signal));
    }
  }

  #onSignal(signal: number): void {
    // Ctrl-c has reached the inner Shoal too, and what it means there is up to the script.
    if (this.#child && signal === SIGNALS.INT && isInForeground(this.#host)) return;
    this.#signal = signal;
    this.#child?.kill(signal);
    this.#cancel.abort();
  }

  #say(words: Message): void {
    this.shell.warn(msg("%s: %s", this.shell.options.name, words));
  }

  #endWith(end: End): End {
    return this.#signal ? { kind: "killed", signal: this.#signal } : end;
  }

  async #runInner(command: readonly string[], stage: Stage): Promise<End> {
    const host = this.#host, descriptors: Descriptor[] = [];
    for (const [number, descriptor] of host.inherited()) descriptors[number] = descriptor;
    const environment = new Map(host.process.environment()).set(STAGE_VARIABLE, stage.path);
    const { promise, resolve } = Promise.withResolvers<End>();
    host.adoptOrphans?.();
    this.#child = host.spawn({
      path: command[0],
      argv: [...command, ...host.process.arguments()],
      environment: [...environment].map(([name, value]) => `${name}=${value}`),
      folder: this.folder,
      umask: host.process.umask,
      descriptors,
      onChange: (change) => (change.kind === "exited" || change.kind === "killed") && resolve(change),
    });
    const end = await promise;
    this.#child = undefined;
    // What is listed must be what is applied, so nothing may go on writing.
    killFamily(ownFamily());
    return end;
  }

  async dryRun(settings: Settings): Promise<End> {
    const system = await systemOf(this.#host, this.folder);
    for (const stage of Stage.sweep(system)) {
      this.#say(msg("an earlier review was cut short while it applied changes; --resume-review finishes it"));
      stage.release();
    }
    await this.shell.drainOutput();
    const { stage, command } = stageFor(
      system,
      settings.grants!,
      shoalCommand(this.shell.options.executable),
      settings,
    );
    try {
      const end = await this.#runInner(command, stage);
      if (end.kind === "exited" && end.status !== STATUS.misuse && !stage.has("entered")) throw noNamespace();
      if (!stage.has("began")) return this.#endWith(end);
      const changes = findChanges(stage), listed = changes.filter(isListed);
      this.#terminal?.reclaim();
      printChanges(this.#errors, listed);
      if (!settings.review || listed.length === 0 || end.kind === "killed" || this.#signal) return this.#endWith(end);
      if (end.status !== 0) this.#say(msg("the script ended with status %d", end.status));
      const accepted = await this.#ask((review) => review.choose(listed)) ?? [];
      if (accepted.length === 0) {
        this.#say(msg("nothing was applied"));
        return this.#endWith(end);
      }
      const isWhole = this.#apply(stage, planFor(stage, accepted.length === listed.length ? changes : accepted));
      return this.#endWith(isWhole ? end : { kind: "exited", status: end.status || STATUS.failure });
    } finally {
      if (!stage.has("kept") && !stage.has("plan")) stage.remove();
    }
  }

  /** A plan is shown and agreed to again, because a script that could write the temporary folder may have left it. */
  async resume(): Promise<End> {
    const stages = Stage.sweep(await systemOf(this.#host, this.folder));
    let status: number = STATUS.ok;
    if (stages.length === 0) this.#say(msg("no review is waiting to be finished"));
    for (const stage of stages) {
      const plan = stage.read("plan") as Plan, listed = plan.changes.filter(isListed);
      this.#terminal?.reclaim();
      printChanges(this.#errors, listed);
      const isAgreed = await this.#ask((review) => review.confirm(listed));
      if (!isAgreed) this.#say(msg("nothing was applied; to give it up, remove %s", asText(stage.path)));
      if (!isAgreed || !this.#apply(stage, plan)) status = STATUS.failure;
    }
    return this.#endWith({ kind: "exited", status });
  }

  /** Undefined if there is no terminal, or a signal came. */
  async #ask<T>(work: (review: Review) => Promise<T>): Promise<T | undefined> {
    const terminal = this.#terminal;
    if (!terminal) return void this.#say(msg("there is no terminal to ask on"));
    await this.shell.drainOutput();
    const display = displayOn(this.shell, this.folder, terminal.descriptor, (line) => terminal.print(`${line}\n`));
    const answer = await work(new Review(display, this.folder, (text) => terminal.ask(text, this.#cancel.signal)));
    return this.#signal ? undefined : answer;
  }

  /** Whether all of it could be applied. */
  #apply(stage: Stage, plan: Plan): boolean {
    const skipped = applyPlan(stage, plan), total = plan.changes.filter(isListed).length;
    for (const { change, reason } of skipped) {
      this.#say(msg("left '%s' alone: %s", nameOf(this.#errors, change), reason));
    }
    if (stage.has("kept")) this.#say(msg("the script's versions are kept in %s", asText(stage.path)));
    this.#say(msg("changes applied: %d of %d", total - skipped.length, total));
    return skipped.length === 0;
  }
}

/** @param shell One that runs no script, for its messages. */
export function runDry(shell: Shell, folder: Folder, settings: Settings): Promise<End> {
  return new Outside(shell, folder, settings.review ?? false).dryRun(settings);
}

export function resumeReview(shell: Shell, folder: Folder): Promise<End> {
  return new Outside(shell, folder, true).resume();
}
