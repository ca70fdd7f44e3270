// What a sandboxed shell tells its user beyond the errors of single commands.
import { Denial } from "../host/denial.ts";
import { HostError } from "../host/host.ts";
import { SIGNALS } from "../host/signals.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { framesOf } from "../interp/state/source.ts";
import { asText, atPlace, describeRefusal, explain } from "./explanation.ts";
import type { EnclosedHost } from "./host.ts";
import type { Refusal } from "./oversight.ts";
import { isEmbedded, placeInScript, type ScriptPlace } from "./script-place.ts";

/** More than any explanation can use. */
const MOST_REFUSALS = 1000;
const NOWHERE: ScriptPlace = { file: null, line: 0 };
const ORDINARY_ENDS: readonly number[] = [SIGNALS.INT, SIGNALS.PIPE, SIGNALS.HUP, SIGNALS.TERM, SIGNALS.KILL];

/** A program that the shell started. */
interface Job {
  readonly name: string;
  readonly place: ScriptPlace;
  /** It was started by the prompt or the like, and not by the user. */
  readonly isQuiet: boolean;
  readonly refusals: Map<string, Refusal>;
}

/** These run programs only to dress up another's output, and do without them. */
const DRESSERS: readonly string[] = ["__shoal_accepts_color", "__shoal_load_ls_colors", "__fish_uname"];

/** The editor looks at paths while they are being typed, and the prompt runs programs that the user did not ask for. */
function isUnasked(shell: Shell): boolean {
  if (shell.options.isInteractive && shell.activity.currentCommandLine === "") return true;
  return framesOf(shell.activity.running).some(({ kind, name }) => kind === "function" && DRESSERS.includes(name));
}

/** Says, once for each path, what was denied to a wildcard or a test, and what a program that failed was refused. */
export function giveNotices(
  shell: Shell,
  host: EnclosedHost,
  hasNoScript: boolean = shell.options.isInteractive,
): void {
  const told = new Set<string>(), jobs = new Map<number | undefined, Job>();
  const { policy, oversight, confinement, home } = host.sandbox!;
  const say = (words: Message) => shell.warn(msg("%s: %s", shell.options.name, words));
  const sayOnce = (subject: string, words: Message): void => {
    if (!told.has(subject)) say(words);
    told.add(subject);
  };
  host.onQuietDenial = (denial) => {
    // Shoal's own functions probe for what may be there.
    if (isUnasked(shell) || isEmbedded(shell.activity.running.site)) return;
    sayOnce(denial instanceof Denial ? denial.target : denial.message, denial.words!);
  };
  /** What the kernel refused a program that was still being started. */
  let atStart: Refusal | undefined;
  host.explainStartFailure = (error) => {
    const explained = error.code === "EACCES" && atStart ? HostError.saying("DENIED", describeRefusal(atStart)) : error;
    atStart = undefined;
    explained.isQuiet = explained.code === "DENIED" && isUnasked(shell);
    return explained;
  };
  host.onProgramStart = (pid, name) => {
    atStart = undefined;
    jobs.set(pid, {
      name,
      place: placeInScript(shell.activity.running),
      isQuiet: isUnasked(shell),
      refusals: new Map(),
    });
  };
  if (policy.asking) {
    policy.asking.shell = () => {
      const { running } = shell.activity;
      return isUnasked(shell) ? undefined : { identity: running.site, place: () => placeInScript(running) };
    };
    policy.asking.placeOfJob = (pid) => jobs.get(pid)?.isQuiet ? undefined : jobs.get(pid)?.place ?? NOWHERE;
  }
  oversight.onRefusal = (refusal) => {
    const { permission, target, program } = refusal, job = jobs.get(refusal.job);
    if (!job && permission === "run") atStart = refusal;
    if (job && job.refusals.size < MOST_REFUSALS) job.refusals.set(`${program} ${permission} ${target}`, refusal);
    policy.onDecision({
      permission,
      target,
      allowed: false,
      program,
      ...job?.place ?? NOWHERE,
    });
  };
  host.onProgramEnd = (pid, end) => {
    const job = jobs.get(pid);
    jobs.delete(pid);
    const hasFailed = end.kind === "exited" ? end.status !== 0 : !ORDINARY_ENDS.includes(end.signal);
    if (!job || job.isQuiet || !hasFailed || shell.activity.running.interrupt.signal) return;
    if (confinement?.unsupervised) {
      const words = msg("what the sandbox refuses programs cannot be shown here: %s", confinement.unsupervised);
      sayOnce("", msg("'%s' failed, and %s", asText(job.name), words));
    }
    if (job.refusals.size === 0) return;
    say(
      atPlace(
        job.place,
        hasNoScript,
        msg("'%s' failed, and the sandbox had refused this:", asText(job.name)),
      ),
    );
    for (const line of explain([...job.refusals.values()], home)) shell.warn(line);
  };
}
