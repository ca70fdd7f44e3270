// `shoal --doctor`: checks the set-up, and says what to do about each finding.
import { HostError } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import { wordsOf } from "../../interp/state/names.ts";
import { STATUS } from "../../interp/state/status.ts";
import { defineFolders, openUniversalVariables } from "../../startup/configuration.ts";
import { FishNames, type Installation } from "../../startup/fish-names.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { checkConfiguration, checkImports } from "./configuration.ts";
import type { Finding } from "./finding.ts";
import { checkFish, checkLoginShell } from "./names.ts";
import { checkHost, checkSandbox } from "./system.ts";

const MARKS = { ok: "ok", note: "--", problem: "!!" };

type Check = () => MaybePromise<Finding[]>;

async function findingsOf(check: Check): Promise<Finding[]> {
  try {
    return await check();
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    const details = [msg("Set $XDG_DATA_HOME to a folder that you can write.")];
    return [{ level: "problem", text: msg("The folder for fish's names cannot be made: %s", wordsOf(error)), details }];
  }
}

/** Fails if there is a problem. */
export async function runDoctor(shell: Shell, installation: Installation): Promise<number> {
  const names = new FishNames(shell, installation);
  const again = () => installation.command ? `${names.folder}/fish` : installation.path;
  const sections: readonly [Message, Check][] = [
    [msg("Names"), () => [...checkLoginShell(shell, names), ...checkFish(shell, names)]],
    [msg("From fish"), () => checkImports(shell)],
    [msg("Configuration"), () => checkConfiguration(shell, again())],
    [msg("System"), async () => [...checkHost(shell), ...await checkSandbox(shell, again())]],
  ];
  const print = (margin: string, words: Message | string) =>
    shell.streams[1]!.write(`${margin}${typeof words === "string" ? words : shell.main.translate(words)}\n`);
  defineFolders(shell);
  await openUniversalVariables(shell);
  let status: number = STATUS.ok;
  for (const [title, check] of sections) {
    print("", title);
    for (const { level, text, details = [] } of await findingsOf(check)) {
      print(`  ${MARKS[level]} `, text);
      for (const line of details) print("       ", line);
      if (level === "problem") status = STATUS.failure;
    }
  }
  return status;
}
