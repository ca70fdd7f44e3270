// Which variables a job needs. Reading one is no call that could be watched, so this goes by the names in its text.
import { type Folder, orUndefined } from "../../host/host.ts";
import { decode } from "../../text/bytes.ts";
import { basename } from "../../text/paths.ts";
import { inheritedBy, NO_GRANTS } from "../grants.ts";
import { SCRIPT, Uses } from "./record.ts";

const MOST_FILES = 1000, LARGEST_FILE = 256 << 10;
/** Other people's code mentions every token that there is. */
const NOT_THE_JOBS_OWN = /\/(node_modules|site-packages|vendor|\.git)\//;
const SET_BY_THE_SHELL = ["_", "PWD", "OLDPWD", "SHLVL", "TMPDIR"];

/** Empty for what is large or no text. */
export function textOf(files: Folder, path: string): string {
  const info = files.stat(path);
  const bytes = info?.kind === "file" && info.size <= LARGEST_FILE && orUndefined(() => files.readFile(path));
  return bytes && !bytes.includes(0) ? decode(bytes) : "";
}

/**
 * The variables that the code or the files name, each with where it was first found.
 * @param paths What the job read or ran, other than the system's files and its own output.
 */
export function mentionedVariables(
  files: Folder,
  environment: ReadonlyMap<string, string>,
  code: string,
  paths: readonly string[],
): Uses {
  const free = inheritedBy(NO_GRANTS, environment), uses = new Uses();
  const search = (text: string, where: string): void => {
    for (const [word] of text.matchAll(/\w+|(?<![^\s"'=])~(?=\/|\s|$)/g)) {
      const name = word === "~" ? "HOME" : word;
      if (environment.has(name) && !free.has(name) && !SET_BY_THE_SHELL.includes(name) && !uses.has(name)) {
        uses.add(name, [where]);
      }
    }
  };
  search(code, SCRIPT);
  for (const path of paths.filter((each) => !NOT_THE_JOBS_OWN.test(each)).slice(0, MOST_FILES)) {
    search(textOf(files, path), basename(path));
  }
  return uses;
}
