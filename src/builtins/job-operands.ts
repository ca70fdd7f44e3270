// How jobs, fg, bg, wait and disown name jobs: by a process's ID, or as %N.
import { type Message, msg } from "../i18n/message.ts";
import { type Call, Failure } from "../interp/builtin/call.ts";
import type { Job } from "../interp/runtime/jobs/job.ts";
import { parsePid } from "../interp/state/names.ts";
import { STATUS } from "../interp/state/status.ts";

export function notAJobName(word: string): Message {
  return word.startsWith("%") ? msg("'%s' is not a valid job ID", word) : msg("'%s' is not a valid process ID", word);
}

export function isJobName(word: string): boolean {
  return parsePid(word.replace(/^%/, "")) !== undefined;
}

export function findJob(jobs: readonly Job[], word: string): Job | undefined {
  if (!isJobName(word)) throw new Failure(notAJobName(word), STATUS.misuse);
  const number = parsePid(word.replace(/^%/, ""))!;
  return jobs.find((job) => word.startsWith("%") ? job.id === number : job.pids.includes(number));
}

/** Refuses where the host cannot stop and resume programs. */
export function requireJobControl({ host }: Call): void {
  if (!host.jobControl) {
    throw new Failure(msg("the %s host cannot move jobs between foreground and background", host.name));
  }
}
