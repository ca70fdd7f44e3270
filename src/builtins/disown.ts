import { msg } from "../i18n/message.ts";
import type { Builtin } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { findJob } from "./job-operands.ts";

const options = declareOptions({}, { trailer: true });

export const builtin: Builtin = {
  summary: "Let jobs outlive the shell",
  options,
  run(call) {
    const { operands } = call.parse(options);
    const { jobs } = call.shell;
    const chosen = operands.length === 0 ? jobs.active.slice(0, 1) : operands.map((word) => findJob(jobs.all, word));
    if (chosen.length === 0) return call.fail(msg("There are no suitable jobs"));
    let status: number = STATUS.ok;
    for (const [index, job] of chosen.entries()) {
      if (!job) {
        // A quick program may end before the next line disowns it.
        if (!findJob(jobs.ended, operands[index])) status = call.fail(msg("Could not find job '%s'", operands[index]));
        continue;
      }
      if (job.isStopped) {
        job.resume();
        call.fail(msg("job %d ('%s') was stopped and has been signalled to continue.", job.id, job.command));
      }
      job.isDisowned = true;
      for (const { child } of job.processes) child.unref();
      jobs.remove(job);
      jobs.changed(job);
    }
    return status;
  },
};
