/** The status of a script whose time ran out, as timeout(1) gives it. */
export const TIMED_OUT = 124;

/** A timer can wait no longer than about 24 days. */
export const LONGEST_TIMEOUT_MS = 2_000_000_000;
