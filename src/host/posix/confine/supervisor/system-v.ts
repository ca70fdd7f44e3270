// System V shared memory, semaphores and message queues. Keys are private to the sandbox, and so are the objects.
import { EACCES, EINVAL, ENOENT, errno } from "../../libc.ts";
import type { CallName } from "../call-numbers.ts";
import { call as make, EEXIST, tryCall } from "../kernel.ts";
import type { Context } from "./context.ts";
import { CONTINUE, type Handler, type Handlers } from "./listener.ts";

const IPC_PRIVATE = 0, IPC_CREAT = 0o1000, IPC_EXCL = 0o2000, IPC_RMID = 0, IPC_STAT = 2, IPC_INFO = 3;
/** The commands that take a place in the system's table, not an id: `*_STAT`, `*_INFO` and `*_STAT_ANY`. */
const BY_INDEX = { shm: [13, 14, 15], sem: [18, 19, 20], msg: [11, 12, 13] };
const scratch = new Uint8Array(256);

function handlersFor(context: Context, kind: keyof typeof BY_INDEX, users: readonly CallName[]): Handlers {
  const keysById = new Map<number, number>();
  const control = (id: number, command: number): number =>
    kind === "sem" ? tryCall("semctl", id, 0, command, scratch) : tryCall(`${kind}ctl`, id, command, scratch);
  const forgetRemoved = (): void => {
    for (const id of keysById.keys()) if (control(id, IPC_STAT) < 0 && errno() !== EACCES) keysById.delete(id);
  };
  context.cleanUps.push(() => {
    for (const id of keysById.keys()) control(id, IPC_RMID);
    keysById.clear();
  });
  const get: Handler = (call) => {
    const key = call.int(0), flags = call.int(kind === "msg" ? 1 : 2);
    forgetRemoved();
    const known = key === IPC_PRIVATE ? undefined : [...keysById].find(([, each]) => each === key)?.[0];
    if (known !== undefined) return flags & IPC_CREAT && flags & IPC_EXCL ? -EEXIST : known;
    if (key !== IPC_PRIVATE && !(flags & IPC_CREAT)) return -ENOENT;
    const id = context.actFor(call, () => make(`${kind}get`, IPC_PRIVATE, call.long(1), flags));
    keysById.set(id, key);
    return id;
  };
  // The id is in a register, where the program cannot change it.
  const use: Handler = (call) => keysById.has(call.int(0)) ? CONTINUE : -EINVAL;
  const command: Handler = (call) => {
    const id = call.int(0), code = call.int(kind === "sem" ? 2 : 1) & 0xff;
    if (code === IPC_INFO) return CONTINUE;
    if (BY_INDEX[kind].includes(code)) return -EACCES;
    // Memory that is still attached keeps its id, and gives up its key.
    if (code === IPC_RMID && keysById.has(id)) keysById.set(id, IPC_PRIVATE);
    return use(call);
  };
  return { [`${kind}get`]: get, [`${kind}ctl`]: command, ...Object.fromEntries(users.map((name) => [name, use])) };
}

export function systemVHandlers(context: Context): Handlers {
  return {
    ...handlersFor(context, "shm", ["shmat"]),
    ...handlersFor(context, "sem", ["semop", "semtimedop"]),
    ...handlersFor(context, "msg", ["msgsnd", "msgrcv"]),
  };
}
