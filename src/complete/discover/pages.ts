// Finding and reading the installed manual pages of commands.
import { type Folder, HostError } from "../../host/host.ts";
import { findProgram } from "../../interp/runtime/programs.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { decodeSavedText, hasRawBytes } from "../../text/bytes.ts";
import { dirname } from "../../text/paths.ts";

const SECTIONS = ["1", "8", "6"];
const SYSTEM_ROOTS = ["/usr/local/share/man", "/usr/local/man", "/usr/share/man"];
const LARGEST_PAGE = 16 << 20;
/** By suffix. A system whose pages are packed so has the program, since man needs it too. */
const DECOMPRESSORS: ReadonlyMap<string, string> = new Map([[".xz", "xz"], [".lzma", "xz"], [".bz2", "bzip2"], [
  ".zst",
  "zstd",
]]);
const SUFFIXES = ["", ".gz", ...DECOMPRESSORS.keys()];

/** None if the program is missing, or a sandbox hides where it is. */
function realFolderOf({ files }: Task, program: string): string[] {
  try {
    return [dirname(files.realPath(program))];
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return [];
  }
}

/** The folders that hold `man1` and its kin. An empty entry of `$MANPATH` stands for the usual ones. */
export function manualRoots(task: Task, program?: string): string[] {
  // A link on $PATH may lead into an installation with its own pages, as npm's does.
  const home = program === undefined ? [] : realFolderOf(task, program);
  const besidePrograms = [...home, ...task.values("PATH") ?? []].filter((folder) => /^\/.*bin\/?$/.test(folder))
    .flatMap(
      (folder) => {
        const parent = folder.replace(/[^/]+\/?$/, "");
        return [`${parent}share/man`, `${parent}man`];
      },
    );
  const entries = (task.values("MANPATH") ?? []).join(":").split(":");
  const roots = entries.flatMap((entry) => entry === "" ? [...besidePrograms, ...SYSTEM_ROOTS] : [entry]);
  return [...new Set(roots)].filter((root) => task.files.stat(root));
}

/** The page of the first of these names that has one. */
export function findPage(
  folder: Folder,
  roots: readonly string[],
  names: readonly string[],
  numbers = SECTIONS,
): string | undefined {
  const sections = roots.flatMap((root) => numbers.map((number) => ({ path: `${root}/man${number}`, number })))
    .filter(({ path }) => folder.stat(path));
  return [...new Set(names)]
    .flatMap((name) => sections.map(({ path, number }) => `${path}/${name}.${number}`))
    .flatMap((path) => [...SUFFIXES.map((suffix) => path + suffix), `${path}ssl.gz`, `${path}p.gz`])
    .find((path) => folder.stat(path)?.kind === "file");
}

/** The path of each command's page; the first root that has one wins. */
export function listPages(folder: Folder, roots: readonly string[]): Map<string, string> {
  const pages = new Map<string, string>();
  for (const section of roots.flatMap((root) => SECTIONS.map((number) => `${root}/man${number}`))) {
    if (folder.stat(section)?.kind !== "folder" || !folder.canAccess(section, "read")) continue;
    for (const name of folder.list(section).map((entry) => entry.name).sort()) {
      const command = /^([^.].*)\.[168][a-z]*(?:\.(?:gz|xz|lzma|bz2|zst))?$/s.exec(name)?.[1];
      if (command && !pages.has(command)) pages.set(command, `${section}/${name}`);
    }
  }
  return pages;
}

/** The source of a page, or of the one that it points to. Undefined if it is unreadable, damaged or too large. */
export async function readPage(task: Task, path: string): Promise<string | undefined> {
  const page = await readText(task, path);
  const target = page !== undefined && page.length < 1000 && /^\.so\s+(\S+)/m.exec(page)?.[1];
  if (!target) return page;
  const other = path.replace(/[^/]*$/, "") + (target.includes("/") ? `../${target}` : target);
  return readText(task, other + (SUFFIXES.find((suffix) => task.files.stat(other + suffix)) ?? ""));
}

async function readText(task: Task, path: string): Promise<string | undefined> {
  const info = task.files.stat(path);
  if (info?.kind !== "file" || info.size > LARGEST_PAGE) return undefined;
  try {
    const bytes = await unpack(task, path);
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

async function unpack(task: Task, path: string): Promise<Uint8Array | undefined> {
  const decompressor = DECOMPRESSORS.get(path.slice(path.lastIndexOf(".")));
  if (decompressor === undefined) {
    const stored = task.files.readFile(path);
    return stored[0] === 0x1f && stored[1] === 0x8b ? await gunzip(stored) : stored;
  }
  const program = findProgram(task, decompressor);
  if (!program?.startsWith("/")) return undefined;
  const { ask } = await import("./run.ts");
  const args = ["-dc", task.files.realPath(path)];
  const answer = await ask(task, { path: program, args, confinement: "none", outputs: [1], mostBytes: LARGEST_PAGE });
  return answer?.status === 0 ? answer.output : undefined;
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
