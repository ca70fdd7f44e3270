// Finding and reading the installed manual pages of commands.
import { type Folder, HostError } from "../../host/host.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { decodeSavedText, hasRawBytes } from "../../text/bytes.ts";

const SECTIONS = ["1", "8", "6"];
const SYSTEM_ROOTS = ["/usr/local/share/man", "/usr/local/man", "/usr/share/man"];
const LARGEST_PAGE = 16 << 20;

/** The folders that hold `man1` and its kin. An empty entry of `$MANPATH` stands for the usual ones. */
export function manualRoots(task: Task): string[] {
  const besidePrograms = (task.values("PATH") ?? []).filter((folder) => /^\/.*bin\/?$/.test(folder)).flatMap(
    (folder) => {
      const parent = folder.replace(/[^/]+\/?$/, "");
      return [`${parent}share/man`, `${parent}man`];
    },
  );
  const entries = (task.values("MANPATH") ?? []).join(":").split(":");
  return [...new Set(entries.flatMap((entry) => entry === "" ? [...besidePrograms, ...SYSTEM_ROOTS] : [entry]))];
}

/** The page of the first of these names that has one. */
export function findPage(folder: Folder, roots: readonly string[], names: readonly string[]): string | undefined {
  const sections = roots.flatMap((root) => SECTIONS.map((number) => ({ path: `${root}/man${number}`, number })))
    .filter(({ path }) => folder.stat(path));
  return names
    .flatMap((name) => sections.map(({ path, number }) => `${path}/${name}.${number}`))
    .flatMap((path) => [path, `${path}.gz`, `${path}ssl.gz`, `${path}p.gz`])
    .find((path) => folder.stat(path)?.kind === "file");
}

/** The path of each command's page; the first root that has one wins. */
export function listPages(folder: Folder, roots: readonly string[]): Map<string, string> {
  const pages = new Map<string, string>();
  for (const section of roots.flatMap((root) => SECTIONS.map((number) => `${root}/man${number}`))) {
    if (folder.stat(section)?.kind !== "folder" || !folder.canAccess(section, "read")) continue;
    for (const name of folder.list(section).map((entry) => entry.name).sort()) {
      const command = /^([^.].*)\.[168][a-z]*(?:\.gz)?$/s.exec(name)?.[1];
      if (command && !pages.has(command)) pages.set(command, `${section}/${name}`);
    }
  }
  return pages;
}

/** The source of a page, or of the one that it points to. Undefined if it is unreadable, damaged or too large. */
export async function readPage(folder: Folder, path: string): Promise<string | undefined> {
  const page = await readText(folder, path);
  const target = page !== undefined && page.length < 1000 && /^\.so\s+(\S+)/m.exec(page)?.[1];
  if (!target) return page;
  const other = path.replace(/[^/]*$/, "") + (target.includes("/") ? `../${target}` : target);
  return await readText(folder, other) ?? await readText(folder, `${other}.gz`);
}

async function readText(folder: Folder, path: string): Promise<string | undefined> {
  const info = folder.stat(path);
  if (info?.kind !== "file" || info.size > LARGEST_PAGE) return undefined;
  try {
    const stored = folder.readFile(path);
    const bytes = stored[0] === 0x1f && stored[1] === 0x8b ? await gunzip(stored) : stored;
    if (!bytes) return undefined;
    const text = decodeSavedText(bytes);
    // As for man itself, a page that is not UTF-8 is Latin-1.
    return hasRawBytes(text) ? new TextDecoder("latin1").decode(bytes).replaceAll("\r\n", "\n") : text;
  } catch (error) {
    // DecompressionStream reports damage as a TypeError.
    if (error instanceof HostError || error instanceof TypeError) return undefined;
    throw error;
  }
}

async function gunzip(packed: Uint8Array): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of new Blob([packed.slice()]).stream().pipeThrough(new DecompressionStream("gzip"))) {
    size += chunk.length;
    if (size > LARGEST_PAGE) return undefined;
    chunks.push(chunk);
  }
  return chunks.length === 1 ? chunks[0] : await new Blob(chunks).bytes();
}
