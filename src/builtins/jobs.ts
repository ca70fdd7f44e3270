import { HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import type { Job } from "../interp/runtime/jobs/job.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { decode } from "../text/bytes.ts";
import { findJob } from "./job-operands.ts";

const options = declareOptions({
  command: { short: "c", help: "Print each process's name" },
  group: { short: "g", help: "Print each job's process group" },
  pid: { short: "p", help: "Print each process's ID" },
  last: { short: "l", help: "Only the most recent job" },
  query: { short: "q", long: ["query", "quiet"], help: "Only test whether there are jobs" },
}, { trailer: true });

export const builtin: Builtin = {
  summary: "List background and stopped jobs",
  options,
  // A job may have ended since the shell last looked.
  run: (call) => call.shell.jobs.active.length === 0 ? list(call) : call.host.nextTurn().then(() => list(call)),
};

function list(call: Call): number {
  const { flags, given, operands } = call.parse(options);
  const { active } = call.shell.jobs;
  const mode = given.findLast(({ key }) => key !== "last")?.key;
  const jobs = flags.last ? active.slice(0, 1) : operands.length === 0 ? active : [];
  for (const word of flags.last ? [] : operands) {
    const job = findJob(active, word);
    if (job) jobs.push(job);
    else return mode === "query" ? STATUS.failure : call.fail(msg("No suitable job: %s", word));
  }
  const isForPeople = !call.outputIsRedirected && !call.task.caller && mode !== "query";
  if (jobs.length === 0) {
    if (isForPeople && !flags.last) call.print(`jobs: ${call.translate(msg("There are no jobs"))}`);
    return STATUS.failure;
  }
  const headings = { command: msg("Command"), group: msg("Group"), pid: msg("Process") };
  const heading = mode === "command" || mode === "group" || mode === "pid"
    ? headings[mode]
    : msg("Job\tGroup\tCPU\tState\tCommand");
  if (isForPeople && operands.length === 0) call.print(call.translate(heading));
  for (const job of mode === "query" ? [] : jobs) call.print(describe(call, job, mode).join("\n"));
  return STATUS.ok;
}

function describe(call: Call, job: Job, mode: string | undefined): (string | number)[] {
  const group = job.group.leader?.pid ?? "-";
  if (mode === "command") return job.processes.map(({ name }) => name);
  if (mode === "pid") return job.pids;
  if (mode === "group") return [group];
  const state = call.translate(job.isStopped ? msg("stopped") : msg("running"));
  const command = job.command.replace(/[\\\n\t]/g, (char) => char === "\n" ? "\\n" : char === "\t" ? "\\t" : "\\\\");
  return [[job.id, group, `${Math.round(processorShare(call, job))}%`, state, command].join("\t")];
}

/** The percentage of one processor that a job has used since it started; 0 where /proc does not say. */
function processorShare({ files }: Call, job: Job): number {
  const read = (path: string) => decode(files.readFile(path));
  try {
    const now = parseFloat(read("/proc/uptime")) * 100;
    return job.processes.filter(({ status }) => status === undefined).reduce((share, { pid }) => {
      const fields = read(`/proc/${pid}/stat`).split(") ").at(-1)!.split(" ").map(Number);
      return share + 100 * (fields[11] + fields[12]) / Math.max(now - fields[19], 1);
    }, 0);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return 0;
  }
}
