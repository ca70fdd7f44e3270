/** What is settled when a shell is made, and no script can change. */
export interface ShellOptions {
  /** The name that it was started under, for messages. */
  readonly name: string;
  /** What `status fish-path` prints. */
  readonly executable: string;
  readonly isInteractive: boolean;
  readonly isLogin: boolean;
  /** The user's configuration, universal variables and history are neither read nor written. */
  readonly isIsolated: boolean;
  /** The shell may handle the process's signals, replace it with `exec`, and take its terminal. */
  readonly ownsProcess: boolean;
  /** The grants in force, a line each, for `status permissions`; undefined outside a sandbox. */
  readonly permissions: readonly string[] | undefined;
}
