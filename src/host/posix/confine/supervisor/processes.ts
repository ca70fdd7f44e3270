// Signals where Landlock does not limit them, new processes, and sandboxes inside this one.
import { EAGAIN, EPERM, libc } from "../../libc.ts";
import { EBUSY, ESRCH, fieldOf, textOf } from "../kernel.ts";
import { idsIn, statFields } from "../census.ts";
import type { Roster } from "./caller.ts";
import type { Context } from "./context.ts";
import { CONTINUE, type Handler, type Handlers } from "./listener.ts";

function membersOfGroup({ setting }: Context, group: number | undefined): number[] {
  const pids = idsIn("/proc");
  return pids.filter((pid) => (group === undefined || Number(statFields(pid)[2]) === group) && setting.holds(pid));
}

export function processHandlers(context: Context, roster: Roster): Handlers {
  const { setting, plan } = context;
  // The id is in a register, where the program cannot change it.
  const signal: Handler = (call) => {
    const target = call.int(0);
    if (target === call.caller.pid || setting.holds(target)) return CONTINUE;
    return textOf(`/proc/${target}/stat`) === "" ? -ESRCH : -EPERM;
  };
  const kill: Handler = (call) => {
    const target = call.int(0), { caller } = call;
    if (target > 0) return signal(call);
    const group = target === -1 ? undefined : -target || Number(statFields(caller.id)[2]);
    const members = membersOfGroup(context, group).filter((pid) => target !== -1 || pid !== caller.pid);
    context.actFor(call, () => members.forEach((pid) => libc.kill(pid, call.int(1))));
    return members.length > 0 ? 0 : -ESRCH;
  };
  const fork: Handler = () => setting.overseer.mayFork!() ? CONTINUE : -EAGAIN;
  /** What we do for a program is not bound by its own Landlock, so rules that we would undo must not be made. */
  const makeRuleset: Handler = (call) => {
    if (call.long(0) === 0n) return CONTINUE;
    const limitsPorts = call.int(1) >= 16 && call.caller.bytes(call.long(0) + 8n, 8).some(Boolean);
    if (plan.decidesReads || plan.network === "decided" && limitsPorts) return -EBUSY;
    roster.ownFilters ??= fieldOf(textOf(`/proc/${roster.threadId}/status`), "Seccomp_filters");
    return CONTINUE;
  };
  return {
    kill,
    tkill: signal,
    tgkill: signal,
    rt_sigqueueinfo: signal,
    rt_tgsigqueueinfo: signal,
    pidfd_open: signal,
    fork,
    vfork: fork,
    clone: fork,
    landlock_create_ruleset: makeRuleset,
  };
}
