import type { Child, Descriptor, TerminalModes } from "../../../host/host.ts";
import type { Shell } from "../shell.ts";

/** The programs of one job and of the functions in its pipeline. Under job control they are a process group. */
export class JobGroup {
  leader: Child | undefined = undefined;
  /** The terminal that the group holds. */
  private terminal: Descriptor | undefined = undefined;
  private shellModes: TerminalModes | undefined = undefined;
  private ownModes: TerminalModes | undefined = undefined;

  constructor(private readonly shell: Shell, readonly isControlled: boolean) {}

  /** The terminal for this group to take, if it is the shell's to give. */
  claimTerminal(): Descriptor | undefined {
    const { host, streams, options: { ownsProcess } } = this.shell;
    const input = streams[0]!.descriptor;
    if (this.terminal || !ownsProcess || !input?.isTerminal) return;
    if (host.jobControl!.foregroundGroup(input) !== host.jobControl!.group()) return;
    this.shellModes = input.terminal()!.getModes();
    return this.terminal = input;
  }

  /** Gives the terminal to a group that already exists, as it was when the group stopped. */
  bringForward(): void {
    const terminal = this.isControlled ? this.claimTerminal() : undefined;
    if (!terminal) return;
    if (this.ownModes) terminal.terminal()!.setModes(this.ownModes);
    this.shell.host.jobControl!.setForegroundGroup(terminal, this.leader!.pid);
  }

  /** Takes the terminal back. A program that stopped or was killed had no chance to restore its modes. */
  releaseTerminal(restoreModes: boolean): void {
    const { terminal, shell: { host: { jobControl } } } = this;
    if (!terminal) return;
    this.terminal = undefined;
    jobControl!.setForegroundGroup(terminal, jobControl!.group());
    if (!restoreModes) return;
    this.ownModes = terminal.terminal()!.getModes();
    terminal.terminal()!.setModes(this.shellModes!);
  }
}
