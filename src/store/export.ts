// `shoal --export-fish=DIR`: the way back to fish.
import { msg } from "../i18n/message.ts";
import { encode } from "../text/bytes.ts";
import { formatFishEntry } from "./fish-history.ts";
import { fishCanHold, formatFishVariables } from "./fish-variables.ts";
import { HistoryFile } from "./history-file.ts";
import { History } from "./history.ts";
import type { StorePlaces } from "./places.ts";
import { reasonOf } from "./regular-file.ts";
import { writeNewFile } from "./safe-file.ts";
import { openUniversalStore } from "./universal.ts";

/** Writes `fish_variables` and `fish_history` into `folder`, and gives an exit status. */
export async function exportToFish(places: StorePlaces, folder: string, historyName = "fish"): Promise<number> {
  const { files, configHome, dataHome } = places;
  let status = 0;
  const fail: StorePlaces["warn"] = (message) => {
    places.warn(message);
    status = 1;
  };
  const sources = { files, configHome, dataHome, warn: fail };
  const { variables } = await openUniversalStore(sources);
  const history = new History(new HistoryFile(sources, historyName), true);
  const entries = [...history.search()].reverse();
  history.close();
  // What could not be read must not replace anything with nothing.
  if (status !== 0) return status;

  for (const [name, variable] of variables) {
    if (fishCanHold(variable)) continue;
    places.warn(msg("The variable '%s' is left out: fish cannot hold its value", name));
    variables.delete(name);
  }
  const texts = { fish_variables: formatFishVariables(variables), fish_history: entries.map(formatFishEntry).join("") };
  for (const [name, text] of Object.entries(texts)) {
    const path = `${folder || "."}/${name}`;
    const backup = `${path}.before-export`;
    try {
      if (files.stat(path)?.kind === "file" && !files.lstat(backup)) writeNewFile(files, backup, files.readFile(path));
      writeNewFile(files, path, encode(text));
    } catch (error) {
      fail(msg("Cannot write '%s': %s", path, reasonOf(error)));
      break;
    }
  }
  return status;
}
