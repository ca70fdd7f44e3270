// Grants that are understood, but are unlikely to do what was meant.
import type { Folder } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import { entriesOf, type Grants } from "./grants.ts";
import { programsCalled, searchedFolders } from "./programs.ts";
import { destinationOf, liesWithin } from "./real-paths.ts";

/** Warns of each thing to read or run that does not exist, unless the script seems meant to create it. */
export function warningsAbout(grants: Grants, folder: Folder, searchPath: string | undefined): Message[] {
  const writable = (grants.write === true ? ["/"] : grants.write).map((path) => destinationOf(folder, path));
  const isAbsent = (path: string) => folder.whyMissing(path)?.code === "ENOENT";
  const liesIn = (roots: string[], path: string) => roots.some((root) => liesWithin(destinationOf(folder, path), root));
  const toBeCreated = writable.filter(isAbsent);
  const unreadable = entriesOf(grants.read).filter((path) => isAbsent(path) && !liesIn(toBeCreated, path));
  const paths = entriesOf(grants.run).filter((entry) => entry.includes("/"));
  const names = entriesOf(grants.run).filter((entry) => !entry.includes("/"));
  const isUnknown = (name: string) =>
    programsCalled(folder, name, searchedFolders(searchPath)).length === 0 && folder.stat(name)?.kind !== "folder";
  const missing = (flag: string) => (path: string) =>
    msg("%s names '%s', which does not exist", flag, destinationOf(folder, path));
  return [
    ...unreadable.map(missing("--allow-read")),
    ...paths.filter((path) => isAbsent(path) && !liesIn(writable, path)).map(missing("--allow-run")),
    ...names.filter(isUnknown).map((name) =>
      msg("--allow-run names '%1$s', which is not on PATH; for a file or folder here, write ./%1$s", name)
    ),
  ];
}
