import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import type { Job } from "../interp/runtime/jobs/job.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { findJob, isJobName, notAJobName, requireJobControl } from "./job-operands.ts";

const options = declareOptions({}, { trailer: true });

export const builtin: Builtin = {
  summary: "Bring a job to the foreground",
  options,
  run(call) {
    const { operands, operands: [word] } = call.parse(options);
    // One that has only just ended can still be taken, and then ends without a notice.
    const active = call.shell.jobs.all.filter(({ id }) => id !== 0);
    requireJobControl(call);
    if (operands.length > 1) {
      return call.misuse(
        isJobName(word) && findJob(active, word) ? msg("Ambiguous job") : msg("'%s' is not a job", word),
      );
    }
    if (word !== undefined && !isJobName(word)) return call.misuse(notAJobName(word));
    const canResume = (job: Job) => job.group.isControlled || job.isStopped;
    const job = word === undefined ? active.find(canResume) : findJob(active, word);
    if (!job && word === undefined) return call.fail(msg("There are no suitable jobs"), STATUS.misuse);
    if (!job) return call.fail(msg("No suitable job: %s", word), STATUS.misuse);
    if (canResume(job)) return bringForward(call, job);
    return call.fail(
      msg("Can't put job %d, '%s' to foreground because it is not under job control", job.id, job.command),
    );
  },
};

async function bringForward(call: Call, job: Job): Promise<number> {
  const { task, shell } = call;
  call.warn(msg("Send job %d (%s) to foreground", job.id, job.command));
  shell.activity.currentCommand = job.processes[0].name;
  shell.activity.currentCommandLine = job.command;
  await shell.drainOutput();
  shell.frontend.releaseTerminal();
  shell.buffers.settle();
  shell.jobs.promote(job);
  job.isForeground = true;
  job.group.bringForward();
  job.resume();
  // The job is not part of this command line, so its end by ctrl-c does not end that.
  await shell.jobs.awaitForeground(shell.internalTask(task), job, true);
  return STATUS.ok;
}
