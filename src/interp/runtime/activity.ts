import type { Task } from "./task.ts";

/** What a shell is doing at the moment, for `status` and for messages. */
export class Activity {
  /** Configuration is being read. */
  isStartingUp = false;
  isReadingInteractively = false;
  currentCommandLine = "";
  /** How many command lines have given a status. */
  statusGeneration = 0;
  /** Builtins, functions and programs started, in any task. */
  commandCount = 0;
  /** The signal by which the process is about to end, or 0. */
  endingSignal = 0;
  /** `exec` is under way. */
  isBeingReplaced = false;
  /** Set once the exit handlers have begun, and resolved when they and the output are done. */
  finishing: Promise<void> | undefined = undefined;

  constructor(
    public currentCommand: string,
    /** The task that last started a command or opened a file, for a sandbox to name the place of a denial. */
    public running: Task,
  ) {}
}
