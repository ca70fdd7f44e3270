// Changes of mode, owner, times and attributes. Landlock has no say over these, so the supervisor makes every one.
import type { MaybePromise } from "../../../../text/maybe-promise.ts";
import { AT_FDCWD, ENOENT, EPERM, O_CLOEXEC, O_NOCTTY, O_NONBLOCK } from "../../libc.ts";
import { AT_EMPTY_PATH, AT_SYMLINK_NOFOLLOW, kindAt } from "../../linux/stat.ts";
import { call as make, closing, E2BIG, ENOTTY, Failure } from "../kernel.ts";
import { ATTRIBUTE_REQUESTS } from "../seccomp.ts";
import type { Context } from "./context.ts";
import { route } from "./file-access.ts";
import { type Answer, CONTINUE, type Handler, type Handlers, type WatchedCall } from "./listener.ts";
import { locate, type Place, placeOfDescriptor, withPinned } from "./places.ts";
import type { SharedMemory } from "./shared-memory.ts";
import type { Terminals } from "./terminals.ts";

const LARGEST_ATTRIBUTE = 65536;

/** Finds the file that a call is about. */
type Target = (call: WatchedCall) => Place;
/** Copies a call's other arguments, and gives the same change for any path. */
type Change = (call: WatchedCall) => (path: string) => number;

const byPath: Target = (call) => locate(call.caller, AT_FDCWD, call.text(0), true);
const byLink: Target = (call) => locate(call.caller, AT_FDCWD, call.text(0), false);
const byDescriptor: Target = (call) => placeOfDescriptor(call.caller, call.int(0));

/** @param flagsArgument Where the call has its flags, if it has any. */
function fromFolder(flagsArgument?: number): Target {
  return (call) => {
    const flags = flagsArgument === undefined ? 0 : call.int(flagsArgument);
    if (call.long(1) === 0n) return byDescriptor(call);
    const path = call.text(1);
    if (path === "" && flags & AT_EMPTY_PATH) return byDescriptor(call);
    return locate(call.caller, call.int(0), path, !(flags & AT_SYMLINK_NOFOLLOW));
  };
}

const mode = (argument: number): Change => (call) => (path) => make("fchmodat", AT_FDCWD, path, call.int(argument));

const owner = (argument: number): Change => (call) => (path) =>
  make("fchownat", AT_FDCWD, path, call.int(argument), call.int(argument + 1), 0);

/** @param unit Of the fractions of a second, in nanoseconds; undefined for whole seconds. */
function times(argument: number, unit?: bigint): Change {
  return (call) => {
    const address = call.long(argument);
    const given = address === 0n ? null : new BigInt64Array(call.caller.bytes(address, unit ? 32 : 16).buffer);
    const pair = given &&
      new BigInt64Array(unit ? [given[0], given[1] * unit, given[2], given[3] * unit] : [given[0], 0n, given[1], 0n]);
    return (path) => make("utimensat", AT_FDCWD, path, pair, 0);
  };
}

const newAttribute: Change = (call) => {
  if (call.long(3) > LARGEST_ATTRIBUTE) throw new Failure(E2BIG);
  const name = call.text(1), value = call.caller.bytes(call.long(2), call.int(3));
  return (path) => make("setxattr", path, name, value, value.length, call.int(4));
};

const noAttribute: Change = (call) => {
  const name = call.text(1);
  return (path) => make("removexattr", path, name);
};

/** What chattr does. */
const inodeFlags: Change = (call) => {
  const request = call.int(1), value = call.caller.bytes(call.long(2), ATTRIBUTE_REQUESTS.get(request)!);
  return (path) => {
    const kind = kindAt(AT_FDCWD, path, 0);
    if (kind !== "file" && kind !== "folder") throw new Failure(ENOTTY);
    const fd = make("openat", AT_FDCWD, path, O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    return closing(fd, () => make("ioctl", fd, request, value));
  };
};

export function metadataHandlers(context: Context, memory: SharedMemory, terminals: Terminals): Handlers {
  const change = (call: WatchedCall, target: Target, changeOf: Change): MaybePromise<Answer> => {
    const named = target(call), shared = memory.redirect(named, false), place = shared ?? named;
    if (!place.exists) throw new Failure(ENOENT);
    const apply = changeOf(call), act = () => context.actFor(call, () => withPinned(place, apply));
    if (context.plan.rules.watchOnly && (memory.isPrivateName(place.path) || place.path.startsWith("/dev/pts/"))) {
      return CONTINUE;
    }
    if (shared || terminals.find(place.path)) return act();
    // A grant to write to a device, as everyone has for /dev/null, is not one to change it.
    if (context.setting.coverages.granted.rootOf(place.path)?.kind === "character") {
      return changeOf === touch && call.long(2) === 0n ? act() : -EPERM;
    }
    const options = { mustAct: true, refusal: EPERM };
    return route(context, call, [{ kind: "write", action: "metadata", place }], act, options);
  };
  const on = (target: Target, changeOf: Change): Handler => (call) => change(call, target, changeOf);
  const touch = times(2, 1n);
  return {
    chmod: on(byPath, mode(1)),
    fchmod: on(byDescriptor, mode(1)),
    fchmodat: on(fromFolder(), mode(2)),
    fchmodat2: on(fromFolder(3), mode(2)),
    chown: on(byPath, owner(1)),
    lchown: on(byLink, owner(1)),
    fchown: on(byDescriptor, owner(1)),
    fchownat: on(fromFolder(4), owner(2)),
    utime: on(byPath, times(1)),
    utimes: on(byPath, times(1, 1000n)),
    futimesat: on(fromFolder(), times(2, 1000n)),
    utimensat: on(fromFolder(3), touch),
    setxattr: on(byPath, newAttribute),
    lsetxattr: on(byLink, newAttribute),
    fsetxattr: on(byDescriptor, newAttribute),
    removexattr: on(byPath, noAttribute),
    lremovexattr: on(byLink, noAttribute),
    fremovexattr: on(byDescriptor, noAttribute),
    ioctl: on(byDescriptor, inodeFlags),
  };
}
