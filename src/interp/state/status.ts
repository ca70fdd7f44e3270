import { SIGNALS } from "../../host/signals.ts";

/** Exit statuses that the shell itself gives. */
export const STATUS = {
  /** From a builtin: leave `$status` as it is. */
  keep: -1,
  ok: 0,
  failure: 1,
  misuse: 2,
  expansionError: 121,
  tooMuchData: 122,
  illegalCommand: 123,
  unmatchedWildcard: 124,
  notExecutable: 126,
  unknownCommand: 127,
  /** Added to a signal's number. */
  signalBase: 128,
} as const;

/** The status of a program that SIGPIPE ended. */
export function isBrokenPipe(status: number): boolean {
  return status === STATUS.signalBase + SIGNALS.PIPE;
}
