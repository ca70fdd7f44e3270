// Runs a program for what it prints, with no input and with limits on time and output.
import { type Child, type Descriptor, type Folder, HostError } from "../../host/host.ts";
import type { Confinement } from "../../host/supervision.ts";
import { after } from "../../host/timer.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { dirname } from "../../text/paths.ts";

export interface Query {
  readonly path: string;
  readonly args: readonly string[];
  /** Added to the exported variables. */
  readonly variables?: Readonly<Record<string, string>>;
  /** In place of the exported variables. */
  readonly environment?: ReadonlyMap<string, string>;
  /** If `required`, the program does not run where the kernel cannot confine it. */
  readonly confinement: "required" | "preferred" | "none";
  /** Otherwise it runs in its own folder, so that the answer holds everywhere. */
  readonly inWorkingFolder?: boolean;
  /** The descriptors that are read. Standard output and error, unless among them, are discarded. */
  readonly outputs: readonly number[];
  readonly mostBytes?: number;
  readonly timeLimitMs?: number;
}

export interface Answer {
  readonly output: Uint8Array;
  /** Undefined if it did not end by itself. */
  readonly status: number | undefined;
}

const TIME_LIMIT_MS = 5000;
const MOST_BYTES = 1 << 20;
const SIGKILL = 9;
const HARMLESS_DEVICES = ["/dev/null", "/dev/zero", "/dev/random", "/dev/urandom"];

/** Undefined if the program could not be started as asked, or the task was interrupted. */
export async function ask(task: Task, query: Query): Promise<Answer | undefined> {
  const confinement = query.confinement === "none" ? undefined : await confine(task);
  const opened: (Descriptor | Folder)[] = [];
  try {
    if (!confinement && query.confinement === "required" || task.interrupt.signal) return undefined;
    const place = query.inWorkingFolder ? "." : dirname(query.path);
    const folder = confinement?.enter(task.files, place) ?? task.files.enter(place);
    opened.push(folder);
    const nothing = await task.files.open("/dev/null", "update");
    opened.push(nothing);
    // This tells the editor that Tab is waiting for a program, so that keys can cancel it sooner.
    task.shell.frontend.releaseTerminal();
    return await collect(task, query, folder, nothing);
  } catch (error) {
    if (error instanceof HostError) return undefined;
    throw error;
  } finally {
    for (const each of opened) each.close();
    confinement?.close();
  }
}

/** Everything may be read but devices, since a terminal is one. */
async function confine({ files, shell }: Task): Promise<Confinement | undefined> {
  try {
    if (!shell.host.confine) return undefined;
    const tops = files.list("/").filter(({ name, kind }) => name !== "dev" && kind !== "link");
    const read = [...tops.map(({ name }) => `/${name}`), ...HARMLESS_DEVICES];
    return await shell.host.confine({ read, write: ["/dev/null"], network: [], signals: false, reopensStreams: false });
  } catch (error) {
    if (error instanceof HostError) return undefined;
    throw error;
  }
}

async function collect(task: Task, query: Query, folder: Folder, nothing: Descriptor): Promise<Answer | undefined> {
  const { host } = task.shell;
  const { reader, writer } = host.pipe();
  const descriptors: (Descriptor | undefined)[] = [nothing, nothing, nothing];
  for (const number of query.outputs) descriptors[number] = writer;
  const over = new AbortController(), ended = Promise.withResolvers<void>();
  let status: number | undefined;
  let child: Child;
  try {
    child = host.spawn({
      path: query.path,
      argv: [query.path, ...query.args],
      environment: environmentFor(task, query),
      folder,
      umask: task.shell.state.umask,
      descriptors: Array.from(descriptors),
      ...host.jobControl && { group: 0, holdGroup: true },
      onChange(change) {
        if (change.kind === "exited") status = change.status;
        if (change.kind === "exited" || change.kind === "killed") ended.resolve();
      },
    });
  } catch (error) {
    reader.close();
    throw error;
  } finally {
    writer.close();
  }

  // The editor is less patient with a program than with its own work.
  const session = task.shell.parts.editorSession;
  if (session) session.programsStarted++;
  const stop = () => {
    ended.resolve();
    over.abort();
  };
  const cancelTimer = after(query.timeLimitMs ?? TIME_LIMIT_MS, stop);
  const chunks: Uint8Array[] = [];
  let room = query.mostBytes ?? MOST_BYTES;
  const keep = (chunk: Uint8Array | undefined): boolean => {
    if (!chunk?.length) return false;
    chunks.push(chunk.subarray(0, room));
    room -= chunk.length;
    if (room <= 0) stop();
    return room > 0;
  };
  const reading = (async () => {
    while (keep(await reader.read(over.signal))) await task.yieldIfDue();
  })().catch((error) => {
    if (!(error instanceof HostError)) throw error;
  });
  await task.interrupt.race((done) => ended.promise.then(done));
  cancelTimer();
  // Something that it left running may hold the pipe open, so its own end is the end.
  over.abort();
  await reading;
  while (room > 0 && keep(reader.readReady()));
  reader.close();
  // A trusted tool may leave a helper running on purpose.
  if (status === undefined || query.confinement !== "none") killGroup(task, child);
  child.release();
  if (task.interrupt.signal) return undefined;
  return { output: await new Blob(chunks as BlobPart[]).bytes(), status: room > 0 ? status : undefined };
}

function killGroup({ shell: { host } }: Task, child: Child): void {
  child.kill(SIGKILL);
  try {
    if (host.jobControl) host.kill(-child.pid, SIGKILL);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
  }
}

function environmentFor(task: Task, { variables = {}, environment }: Query): string[] {
  if (environment) return [...environment].map(([name, value]) => `${name}=${value}`);
  const inherited = task.shell.variables.environment(task.scope, task.pwd)
    .filter((entry) => !Object.hasOwn(variables, entry.slice(0, entry.indexOf("="))));
  return [...inherited, ...Object.entries(variables).map(([name, value]) => `${name}=${value}`)];
}
