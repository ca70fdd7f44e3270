// The calls that make, remove, move and run files by name.
import { decode } from "../../../../text/bytes.ts";
import type { MaybePromise } from "../../../../text/maybe-promise.ts";
import { dirname } from "../../../../text/paths.ts";
import { SCRIPT_HEAD_LENGTH } from "../../../shebang.ts";
import type { FileAction } from "../../../supervision.ts";
import { AT_FDCWD, ENOENT, libc, O_NOCTTY, O_NONBLOCK } from "../../libc.ts";
import { AT_EMPTY_PATH, AT_SYMLINK_NOFOLLOW, kindAt } from "../../linux/stat.ts";
import { call as make, closing, Failure, must, openExactly, unlessFailing } from "../kernel.ts";
import { VERSION_FOR } from "../plan.ts";
import type { Context } from "./context.ts";
import { route, type Use } from "./file-access.ts";
import { type Answer, CONTINUE, type Handlers, type WatchedCall } from "./listener.ts";
import { inFolderOf, locate, type Place, placeOfDescriptor, withPinned } from "./places.ts";
import type { SharedMemory } from "./shared-memory.ts";

const AT_REMOVEDIR = 0x200, AT_SYMLINK_FOLLOW = 0x400, RENAME_EXCHANGE = 2;

/** A folder's descriptor, and the argument that holds a path from there. */
type Name = readonly [folder: number, argument: number];
const here = (argument: number): Name => [AT_FDCWD, argument];
const at = (call: WatchedCall, argument: number): Name => [call.int(argument), argument + 1];

/** Undefined where the call is bound to fail. The kernel then gives the right error. */
function find(call: WatchedCall, [folder, argument]: Name, follows = false, mayBeEmpty = false): Place | undefined {
  return unlessFailing(() => {
    const path = call.text(argument);
    if (path === "" && mayBeEmpty) return placeOfDescriptor(call.caller, folder);
    if (!follows && /(^|\/)\.\.?\/*$/.test(path)) return undefined;
    const place = locate(call.caller, folder, follows ? path : path.replace(/(?<=[^/])\/+$/, ""), follows);
    return { ...place, hasSlash: path.endsWith("/") };
  });
}

/** The kernel opens a script's interpreter itself, in no call that we could see. Empty for any other file. */
function interpreterOf({ path }: Place): string {
  if (kindAt(AT_FDCWD, path, 0) !== "file") return "";
  const head = new Uint8Array(SCRIPT_HEAD_LENGTH);
  closing(must(openExactly(path, O_NONBLOCK | O_NOCTTY)), (fd) => libc.read(fd, head, head.length));
  return head[0] === 0x23 ? /^#![ \t]*([^\s\0]+)/.exec(decode(head))?.[1] ?? "" : "";
}

export class Entries {
  constructor(private readonly context: Context, private readonly memory: SharedMemory) {}

  get handlers(): Handlers {
    const makeFolder = (call: WatchedCall, name: Name) =>
      this.#make(call, name, "make-folder", (folder, entry) => make("mkdirat", folder, entry, call.int(name[1] + 1)));
    const makeNode = (call: WatchedCall, name: Name) =>
      this.#make(call, name, "create", (folder, entry) => {
        return make("mknodat", folder, entry, call.int(name[1] + 1), call.int(name[1] + 2) >>> 0);
      });
    const makeLink = (call: WatchedCall, name: Name) => {
      const target = unlessFailing(() => call.text(0));
      if (target === undefined) return CONTINUE;
      return this.#make(call, name, "make-symlink", (folder, entry) => make("symlinkat", target, folder, entry));
    };
    return {
      mkdir: (call) => makeFolder(call, here(0)),
      mkdirat: (call) => makeFolder(call, at(call, 0)),
      mknod: (call) => makeNode(call, here(0)),
      mknodat: (call) => makeNode(call, at(call, 0)),
      symlink: (call) => makeLink(call, here(1)),
      symlinkat: (call) => makeLink(call, at(call, 1)),
      rmdir: (call) => this.#remove(call, here(0), AT_REMOVEDIR),
      unlink: (call) => this.#remove(call, here(0), 0),
      unlinkat: (call) => this.#remove(call, at(call, 0), call.int(2)),
      rename: (call) => this.#move(call, here(0), here(1), 0),
      renameat: (call) => this.#move(call, at(call, 0), at(call, 2), 0),
      renameat2: (call) => this.#move(call, at(call, 0), at(call, 2), call.int(4)),
      link: (call) => this.#link(call, here(0), here(1), 0),
      linkat: (call) => this.#link(call, at(call, 0), at(call, 2), call.int(4)),
      truncate: (call) => this.#truncate(call),
      execve: (call) => this.#run(call, here(0), 0),
      execveat: (call) => this.#run(call, at(call, 0), call.int(4)),
    };
  }

  #make(call: WatchedCall, name: Name, action: FileAction, act: (folder: number, name: string) => number) {
    const { context } = this, place = find(call, name);
    if (!place || place.exists) return CONTINUE;
    return route(context, call, [{ kind: "write", action, place }], () => {
      return context.createFor(call, () => inFolderOf(place, act));
    });
  }

  #disturb({ path }: Place): void {
    const { read, write, granted } = this.context.setting.coverages;
    for (const coverage of [read, write, granted]) coverage.disturb(path);
  }

  /** Under --learn, nothing is private, but what would be needs no grant. */
  #isUnremarkable(...places: Place[]): boolean {
    return this.context.plan.rules.watchOnly === true && places.every(({ path }) => this.memory.isPrivateName(path));
  }

  #remove(call: WatchedCall, name: Name, flags: number): MaybePromise<Answer> {
    const { context } = this, place = find(call, name);
    if (!place || this.#isUnremarkable(place)) return CONTINUE;
    const shared = this.memory.redirect(place, false);
    const act = () =>
      context.actFor(call, () => inFolderOf(shared ?? place, (at, name) => make("unlinkat", at, name, flags)));
    if (shared) return act();
    if (!place.exists) return CONTINUE;
    this.#disturb(place);
    return route(context, call, [{ kind: "write", action: "remove", place }], act);
  }

  /** Judges a call with two names. */
  #transfer(
    call: WatchedCall,
    [from, to]: readonly [Place, Place],
    uses: readonly Use[],
    act: (from: Place, to: Place) => number,
  ): MaybePromise<Answer> {
    const { context, memory } = this;
    if (this.#isUnremarkable(from, to)) return CONTINUE;
    const sharedFrom = memory.redirect(from, false), sharedTo = sharedFrom && memory.redirect(to, true);
    if (sharedFrom && sharedTo) return context.actFor(call, () => act(sharedFrom, sharedTo));
    if (!from.exists) return CONTINUE;
    // The first Landlock lets nothing pass from one folder to another.
    const mustAct = context.plan.version < VERSION_FOR.moves && dirname(from.path) !== dirname(to.path) &&
      !call.caller.isNested && !this.#gainsReading(uses);
    return route(context, call, uses, () => context.actFor(call, () => act(from, to)), { mustAct });
  }

  #gainsReading(uses: readonly Use[]): boolean {
    const { read } = this.context.setting.coverages;
    return uses.some(({ place, source }) => source !== undefined && read.rootOf(place.path) && !read.rootOf(source));
  }

  #move(call: WatchedCall, fromName: Name, toName: Name, flags: number): MaybePromise<Answer> {
    const from = find(call, fromName), to = find(call, toName);
    if (!from || !to) return CONTINUE;
    const oneWay = (from: Place, to: Place): Use[] => [
      { kind: "write", action: "move-out", place: from },
      { kind: "write", action: "move-in", place: to, source: from.path },
    ];
    for (const place of [from, to]) this.#disturb(place);
    const uses = [...oneWay(from, to), ...flags & RENAME_EXCHANGE ? oneWay(to, from) : []];
    return this.#transfer(call, [from, to], uses, (from, to) => {
      return inFolderOf(from, (...old) => inFolderOf(to, (...renamed) => make("renameat2", ...old, ...renamed, flags)));
    });
  }

  #link(call: WatchedCall, fromName: Name, toName: Name, flags: number): MaybePromise<Answer> {
    const from = find(call, fromName, (flags & AT_SYMLINK_FOLLOW) !== 0, (flags & AT_EMPTY_PATH) !== 0);
    const to = find(call, toName);
    if (!from || !to || to.exists && !this.memory.isPrivateName(to.path)) return CONTINUE;
    const uses: Use[] = [
      { kind: "write", action: "link-out", place: from },
      { kind: "write", action: "link-in", place: to, source: from.path },
    ];
    return this.#transfer(call, [from, to], uses, (from, to) => {
      return withPinned(
        from,
        (file) => inFolderOf(to, (...name) => make("linkat", AT_FDCWD, file, ...name, AT_SYMLINK_FOLLOW)),
      );
    });
  }

  #truncate(call: WatchedCall): MaybePromise<Answer> {
    const { context } = this, place = find(call, here(0), true);
    const mustAct = context.plan.version < VERSION_FOR.truncation && !context.plan.rules.watchOnly;
    if (!place?.exists && mustAct) throw new Failure(ENOENT);
    if (!place?.exists) return CONTINUE;
    const act = () => context.actFor(call, () => withPinned(place, (file) => make("truncate", file, call.long(1))));
    return route(context, call, [{ kind: "write", action: "open", place }], act, { mustAct });
  }

  /** Nobody can run a program in another's place, so this is always the kernel's to do. */
  #run(call: WatchedCall, name: Name, flags: number): MaybePromise<Answer> {
    const place = find(call, name, !(flags & AT_SYMLINK_NOFOLLOW), (flags & AT_EMPTY_PATH) !== 0);
    if (!place?.exists) return CONTINUE;
    const interpreter = unlessFailing(() => locate(call.caller, AT_FDCWD, interpreterOf(place), true));
    return route(this.context, call, [
      { kind: "run", action: "execute", place },
      ...interpreter?.exists ? [{ kind: "run", action: "interpret", place: interpreter } as const] : [],
    ], () => CONTINUE);
  }
}
