import { type Host, HostError } from "../host/host.ts";
import type { Invocation } from "../startup/invocation.ts";

export function runSandboxed(_host: Host, _invocation: Invocation, _launch: unknown): Promise<never> {
  throw new HostError("UNSUPPORTED", "this build has no sandbox");
}
