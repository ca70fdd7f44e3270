import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import type { Job } from "../interp/runtime/jobs/job.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { basename } from "../text/paths.ts";
import { findJob, isJobName, notAJobName } from "./job-operands.ts";

const options = declareOptions({ any: { short: "n", help: "Return when the first job ends" } });

export const builtin: Builtin = {
  summary: "Wait for background jobs",
  options,
  async run(call) {
    const { flags, operands } = call.parse(options);
    const { task, shell, shell: { jobs } } = call;
    const known = [...jobs.all.filter((job) => !job.isForeground), ...jobs.ended];
    const unknown = operands.find((word) => word.startsWith("%") && isJobName(word) && !findJob(known, word));
    if (unknown !== undefined) {
      call.warn(msg("%s: %s", "jobs", msg("No suitable job: %s", unknown)));
      return STATUS.failure;
    }
    const awaited = new Set(operands.length === 0 ? known : operands.flatMap((word) => jobsNamed(call, known, word)));
    if (awaited.size === 0) return operands.length === 0 ? STATUS.ok : STATUS.misuse;
    const isOver = (job: Job) => job.hasEnded || job.isDisowned || job.isStopped;
    while (!task.isHalted && !(flags.any ? [...awaited].some(isOver) : [...awaited].every(isOver))) {
      if (shell.scheduler.needsAttention) await shell.scheduler.attend(task);
      else await task.interrupt.race((wake) => jobs.whenChanged(wake));
    }
    await shell.scheduler.attend(task);
    const taken = flags.any ? new Set([...awaited].filter(isOver).slice(0, 1)) : awaited;
    jobs.ended = jobs.ended.filter((job) => !taken.has(job));
    await jobs.afterPrograms(task);
    return task.isHalted ? STATUS.keep : STATUS.ok;
  },
};

function jobsNamed(call: Call, known: readonly Job[], word: string): Job[] {
  if (!/^%?\d+$/.test(word)) {
    const named = known.filter(({ processes }) => processes.some(({ name }) => basename(name) === word));
    if (named.length === 0) call.fail(msg("Could not find child processes with the name '%s'", word));
    return named;
  }
  const job = isJobName(word) ? findJob(known, word) : undefined;
  if (!job) call.fail(isJobName(word) ? msg("Could not find a job with process ID '%s'", word) : notAJobName(word));
  return job ? [job] : [];
}
