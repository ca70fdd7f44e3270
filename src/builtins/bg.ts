import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import type { Job } from "../interp/runtime/jobs/job.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { findJob, requireJobControl } from "./job-operands.ts";

const options = declareOptions({}, { trailer: true });

export const builtin: Builtin = {
  summary: "Resume jobs in the background",
  options,
  run(call) {
    const { operands } = call.parse(options);
    const { active } = call.shell.jobs;
    requireJobControl(call);
    if (operands.length === 0) {
      const job = active.find((job) => job.isStopped);
      return job ? resume(call, job) : call.fail(msg("There are no suitable jobs"));
    }
    const jobs = operands.map((word) => findJob(active, word));
    const statuses = jobs.map((job, index) =>
      job ? resume(call, job) : call.fail(msg("Could not find job '%s'", operands[index]))
    );
    return Math.max(...statuses);
  },
};

function resume(call: Call, job: Job): number {
  if (!job.group.isControlled && !job.isStopped) {
    return call.fail(
      msg("Can't put job %d, '%s' to background because it is not under job control", job.id, job.command),
    );
  }
  call.warn(msg("Send job %d '%s' to background", job.id, job.command));
  call.shell.jobs.promote(job);
  job.resume();
  return STATUS.ok;
}
