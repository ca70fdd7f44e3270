// Strict mode: a command that fails, and that nothing tests, ends the strict block, function or script around it.
import { ExpansionError, type Surroundings } from "../../expand/surroundings.ts";
import { msg } from "../../i18n/message.ts";
import type { Job } from "../../syntax/tree.ts";
import { andThen } from "../../text/maybe-promise.ts";
import { describeFailure } from "../runtime/report.ts";
import { type Failure, FLOW, type Task } from "../runtime/task.ts";
import type { Run, Site } from "../state/source.ts";
import { isBrokenPipe } from "../state/status.ts";

/** Stops the command that the substitution is part of. */
export class FailedSubstitution extends ExpansionError {
  constructor(readonly failure: Failure, status: number) {
    super(undefined, undefined, status);
  }
}

/** A job whose failure ends the strict code. */
export function checked(run: Run, job: Job, site: Site): Run {
  // A block's commands are checked themselves, and a pipeline names the stage that failed.
  const isCommand = job.stages.length === 1 && job.stages[0].statement.kind === "command";
  return (task) => {
    const { statusCount } = task;
    return andThen(run(task), () => {
      if (task.status === 0 || task.statusCount === statusCount || task.isHalted) return;
      if (isBrokenPipe(task.status) && task.stageOutput?.isAbandoned) return;
      const wasRefused = task.abortedAt === task.statusCount;
      if (isCommand || wasRefused) task.failure ??= { site, isReported: wasRefused };
      if (task.failure) task.flow = FLOW.fail;
    });
  };
}

/** A job whose status something tests. */
export function tested(run: Run): Run {
  return (task) => andThen(run(task), () => void (task.flow === FLOW.fail || (task.failure = undefined)));
}

/** The strict block, function or script at which a failure stops. */
export function catching(run: Run): Run {
  return (task) =>
    andThen(run(task), () => {
      if (task.flow !== FLOW.fail) return;
      task.flow = FLOW.normal;
      const { site, isReported } = task.failure!;
      if (!isReported) task.streams[2]!.write(describeFailure(task, site, task.status));
      task.failure = { site, isReported: true };
    });
}

/** A task as strict words see it: a variable that is not set is an error. */
export class StrictSurroundings implements Surroundings {
  constructor(readonly task: Task, private readonly site: Site) {}

  get shell(): Task["shell"] {
    return this.task.shell;
  }
  get files(): Task["files"] {
    return this.task.files;
  }
  get interrupt(): Task["interrupt"] {
    return this.task.interrupt;
  }

  variable(name: string, most?: number): ReturnType<Task["variable"]> {
    const variable = this.task.variable(name, most);
    if (!variable) throw new ExpansionError(msg("The variable '%s' is not set", name), this.site);
    return variable;
  }

  yieldIfDue(): Promise<void> | undefined {
    return this.task.yieldIfDue();
  }
}
