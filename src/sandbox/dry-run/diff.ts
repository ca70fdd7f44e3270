// The difference that one change makes, as a unified diff.
import { structuredPatch } from "npm:diff@9.0.0";
import { type Folder, orUndefined } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { decode } from "../../text/bytes.ts";
import { asText } from "../explanation.ts";
import type { Change } from "./changes.ts";
import { type Display, lineFor, paint } from "./display.ts";

const LARGEST = 4 << 20;
/** Comparing takes time in the square of this. Beyond it, all of the old is shown removed and all of the new added. */
const MOST_EDITS = 3000;

interface Side {
  /** Undefined if it is not fit to show. */
  readonly text: string | undefined;
  readonly size: number;
}

function sideAt(files: Folder, path: string | undefined): Side {
  const info = path === undefined ? undefined : files.lstat(path);
  if (info?.kind === "link") return { text: `-> ${files.readLink(path!)}\n`, size: info.size };
  if (info?.kind !== "file") return { text: "", size: 0 };
  const bytes = info.size <= LARGEST ? orUndefined(() => files.readFile(path!)) : undefined;
  return { text: bytes && !bytes.includes(0) ? decode(bytes) : undefined, size: info.size };
}

function linesBetween(old: string, fresh: string): string[] {
  const patch = old && fresh && structuredPatch("", "", old, fresh, "", "", { context: 3, maxEditLength: MOST_EDITS });
  if (patch) {
    return patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ]);
  }
  const marked = (mark: string, text: string) =>
    text ? text.replace(/\n$/, "").split("\n").map((line) => mark + line) : [];
  return [...marked("-", old), ...marked("+", fresh)];
}

export function printDiff(display: Display, files: Folder, change: Change): void {
  const { kind, path, source, permissions, user, group, type } = change;
  const note = (words: Message) => display.print(paint(display, "place", display.translate(words)));
  display.print(paint(display, "heading", "=== ") + lineFor(display, change));
  const real = kind === "changed" ? files.lstat(path) : undefined;
  if (real && real.permissions !== permissions && type !== "link") {
    note(msg("mode %s becomes %s", real.permissions.toString(8), permissions.toString(8)));
  } else if (kind === "added" && type === "file" && permissions & 0o7111) {
    note(msg("mode %s", permissions.toString(8)));
  }
  if (real && (real.user !== user || real.group !== group)) {
    note(msg("owner %s becomes %s", `${real.user}:${real.group}`, `${user}:${group}`));
  }
  const old = sideAt(files, kind === "added" ? undefined : path), fresh = sideAt(files, source);
  if (old.text === undefined || fresh.text === undefined) {
    return note(msg("binary or too large to show: %d bytes become %d", old.size, fresh.size));
  }
  for (const line of linesBetween(old.text, fresh.text)) {
    const role = ({ "+": "added", "-": "removed", "@": "place" } as const)[line[0]],
      shown = line.split("\t").map(asText).join("\t");
    display.print(role ? paint(display, role, shown) : shown);
  }
}
