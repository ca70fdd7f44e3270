// `--exec`: one program in place of a script.
import { escapeCommas } from "../host/denial.ts";
import type { Folder } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { STATUS } from "../interp/state/status.ts";
import type { Invocation } from "../startup/invocation.ts";
import { GrantError } from "./grants.ts";
import { programsCalled, searchedFolders } from "./programs.ts";
import { RUN_OPERANDS } from "./script-place.ts";

/** The program of `--exec` cannot be started. The status is the one that a shell gives for that. */
export class NoProgram extends GrantError {
  status: number = STATUS.unknownCommand;
}

/** The invocation with code that runs its operands, which stay values, and with the grant to run the first. */
export function withProgram(invocation: Invocation): Invocation {
  const { script: program, args, flags, sandbox } = invocation;
  if (program === undefined || flags["init-command"] !== undefined || flags.interactive) {
    throw new GrantError(msg("--exec needs a program, and takes none of -c, -C and -i"));
  }
  const grant = { key: "allow-run", value: escapeCommas(program), position: 0 };
  return {
    ...invocation,
    script: undefined,
    commands: [RUN_OPERANDS],
    args: [program, ...args],
    sandbox: [...sandbox.filter(({ key }) => key !== "exec"), grant],
  };
}

export function checkProgram(program: string, folder: Folder, searchPath: string | undefined): void {
  if (programsCalled(folder, program, searchedFolders(searchPath)).length > 0) return;
  if (!program.includes("/") || !folder.stat(program)) throw new NoProgram(msg("Unknown command: %s", program));
  throw Object.assign(new NoProgram(msg("'%s' is not an executable file", program)), { status: STATUS.notExecutable });
}
