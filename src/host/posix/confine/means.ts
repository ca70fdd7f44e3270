// Finds out whether this system lets one process supervise others.
import { type Message, msg } from "../../../i18n/message.ts";
import { libc, O_PATH } from "../libc.ts";
import { closing, fieldOf, linkAt, openExactly, textOf, tryCall } from "./kernel.ts";
import type { Means } from "./plan.ts";

const CAP_SYS_PTRACE = 19;

/** Yama's first level lets a process read its descendants' memory. The second asks for a capability. */
function mayReadDescendants(): boolean {
  const level = Number(textOf("/proc/sys/kernel/yama/ptrace_scope"));
  if (level !== 2) return level < 2;
  return (parseInt(fieldOf(textOf("/proc/self/status"), "CapEff").slice(-8), 16) >> CAP_SYS_PTRACE & 1) === 1;
}

function whyUnsupervised(): Message | undefined {
  if (linkAt("/proc/self") !== String(Deno.pid)) return msg("/proc is not mounted");
  // A sandbox around this one refuses the call whatever its arguments are.
  const readsMemory = tryCall("process_vm_readv", Deno.pid, null, 0, null, 0, 0) === 0 && mayReadDescendants();
  if (!readsMemory) return msg("another sandbox or the system's settings forbid watching programs");
  if (closing(openExactly("/", O_PATH), (fd) => fd < 0)) return msg("this kernel is too old");
}

/** Docker forbids pidfd_getfd unless the container has CAP_SYS_PTRACE. */
function sharesSockets(): boolean {
  return closing(
    libc.pidfd_open(Deno.pid, 0),
    (self) => closing(tryCall("pidfd_getfd", self, self, 0), (fd) => fd >= 0),
  );
}

export function findMeans(): Omit<Means, "version"> {
  return { unsupervised: whyUnsupervised(), sharesSockets: sharesSockets() };
}
