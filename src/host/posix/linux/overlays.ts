// overlayfs, in a mount namespace. An ordinary user needs a user namespace for that, which a process with threads
// cannot make, so util-linux's unshare starts a new one.
import { msg } from "../../../i18n/message.ts";
import { decode } from "../../../text/bytes.ts";
import { basename, dirname, joinPath } from "../../../text/paths.ts";
import { HostError } from "../../host.ts";
import type { Overlays } from "../../overlays.ts";
import { SIGNALS } from "../../signals.ts";
import { PosixFolder } from "../folder.ts";
import {
  AT_FDCWD,
  checked,
  cString,
  EACCES,
  errno,
  IS_ARM,
  libc,
  O_CLOEXEC,
  O_DIRECTORY,
  O_PATH,
  systemError,
} from "../libc.ts";
import { readEntries } from "./entries.ts";
import { AT_SYMLINK_NOFOLLOW, kindAt, statAt } from "./stat.ts";

const EXDEV = 18, O_NOFOLLOW = IS_ARM ? 0o100000 : 0o400000, AT_REMOVEDIR = 0x200;
const MS_NOSUID = 2n, MS_NODEV = 4n, PR_SET_PDEATHSIG = 1, CAP_SYS_ADMIN = 21, CAPABILITY_VERSION_3 = 0x20080522;
const OVERLAY = 0x794c7630, NFS = 0x6969, FUSE = 0x65735546;
const OWN_ATTRIBUTES = "user.overlay.";
const files = PosixFolder.anywhere;
/** Linux limits both a list of attributes and a value to this. */
const attributeBuffer = new Uint8Array(65536);

function mayMount(): boolean {
  const sets = new Uint32Array(6);
  checked(libc.capget(new Uint32Array([CAPABILITY_VERSION_3, 0]), sets));
  return (sets[0] >> CAP_SYS_ADMIN & 1) === 1;
}

function withOpen<T>(from: number, path: string, flags: number, use: (fd: number) => T): T {
  const fd = checked(libc.openat(from, cString(path), flags | O_CLOEXEC, 0));
  try {
    return use(fd);
  } finally {
    libc.close(fd);
  }
}

function withFolder<T>(from: number, path: string, use: (fd: number) => T): T {
  return withOpen(from, path, O_PATH | O_DIRECTORY | O_NOFOLLOW, use);
}

const pathOf = (fd: number): string => `/proc/self/fd/${fd}`;

function fileSystemOf(fd: number): number {
  const facts = new Uint32Array(32);
  checked(libc.fstatfs(fd, facts));
  return facts[0];
}

function attributeOf(path: string, name: string): Uint8Array<ArrayBuffer> | undefined {
  const length = libc.lgetxattr(cString(path), cString(name), attributeBuffer, attributeBuffer.length);
  return length < 0 ? undefined : attributeBuffer.slice(0, length);
}

function setAttribute(path: string, name: string, value: Uint8Array<ArrayBuffer>): boolean {
  return libc.lsetxattr(cString(path), cString(name), value, value.length, 0) === 0;
}

function copyAttributes(from: string, to: string): void {
  const length = libc.llistxattr(cString(from), attributeBuffer, attributeBuffer.length);
  for (const name of decode(attributeBuffer.subarray(0, Math.max(length, 0))).split("\0")) {
    const value = name !== "" && !name.startsWith(OWN_ATTRIBUTES) && attributeOf(from, name);
    // As with `cp -a`, a file system that keeps no attributes is no error.
    if (value) setAttribute(to, name, value);
  }
  const info = statAt(AT_FDCWD, from, AT_SYMLINK_NOFOLLOW);
  if (!info) throw systemError();
  const SECOND = 1_000_000_000n;
  const times = new BigInt64Array([info.accessed, info.modified].flatMap((time) => {
    const fraction = (time % SECOND + SECOND) % SECOND;
    return [(time - fraction) / SECOND, fraction];
  }));
  checked(libc.utimensat(AT_FDCWD, cString(to), times, AT_SYMLINK_NOFOLLOW));
}

/** Gives one folder the contents and attributes of another, or leaves both as they were. */
function moveContents(old: number, fresh: number): void {
  const [oldPath, freshPath] = [old, fresh].map((fd) => `${pathOf(fd)}/.`);
  const { permissions, user, group } = files.stat(pathOf(old))!, moved: string[] = [];
  files.setOwner(freshPath, user, group);
  files.setPermissions(pathOf(old), permissions | 0o700);
  try {
    for (const { name } of withOpen(old, ".", O_DIRECTORY, readEntries)) {
      move(old, name, fresh, name);
      moved.push(name);
    }
    copyAttributes(oldPath, freshPath);
  } catch (error) {
    for (const name of moved) move(fresh, name, old, name);
    files.setPermissions(pathOf(old), permissions);
    throw error;
  }
  files.setPermissions(freshPath, permissions);
}

/** Renames, by making a folder anew where the overlay would refuse. It goes by descriptors, as programs still run. */
function move(from: number, name: string, to: number, newName: string): void {
  if (libc.renameat(from, cString(name), to, cString(newName)) === 0) return;
  // A folder that may not be written cannot be given another parent either.
  const code = errno();
  if (code !== EXDEV && code !== EACCES || kindAt(from, name, AT_SYMLINK_NOFOLLOW) !== "folder") {
    throw systemError(code);
  }
  checked(libc.mkdirat(to, cString(newName), 0o700));
  try {
    withFolder(from, name, (old) => withFolder(to, newName, (fresh) => moveContents(old, fresh)));
  } catch (error) {
    libc.unlinkat(to, cString(newName), AT_REMOVEDIR);
    throw error;
  }
  checked(libc.unlinkat(from, cString(name), AT_REMOVEDIR));
}

export const OVERLAYS: Overlays = {
  get coversAllOwners(): boolean {
    return mayMount();
  },

  launcher() {
    // Not from $PATH, where a project may have put programs of its own.
    const unshare = ["/usr/bin/unshare", "/bin/unshare", "/run/current-system/sw/bin/unshare"]
      .find((path) => files.canAccess(path, "execute"));
    if (!unshare) throw HostError.saying("UNSUPPORTED", msg("the program unshare, of util-linux, is not installed"));
    return [unshare, "--mount", ...mayMount() ? [] : ["--map-current-user", "--keep-caps"], "--"];
  },

  namespace: () => files.readLink("/proc/self/ns/mnt"),

  mountPoints: () =>
    decode(files.readFile("/proc/self/mountinfo")).trimEnd().split("\n").map((line) =>
      line.split(" ")[4].replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(parseInt(octal, 8)))
    ),

  canHoldLayer: (folder) =>
    ![OVERLAY, NFS, FUSE].includes(withFolder(AT_FDCWD, folder, fileSystemOf)) &&
    setAttribute(folder, "user.shoal", new Uint8Array(1)),

  mount(target, layer, work) {
    // Descriptors spare the escaping of commas and colons. Without `volatile`, unmounting would sync the whole disk.
    withFolder(
      AT_FDCWD,
      target,
      (lower) =>
        withFolder(AT_FDCWD, layer, (upper) =>
          withFolder(AT_FDCWD, work, (scratch) => {
            const folders = `lowerdir=${pathOf(lower)},upperdir=${pathOf(upper)},workdir=${pathOf(scratch)}`;
            const options = cString(`${folders},userxattr,volatile,index=off,metacopy=off`), kind = cString("overlay");
            checked(libc.mount(kind, cString(target), kind, MS_NOSUID | MS_NODEV, options));
          })),
    );
  },

  finishMounting(workingFolder) {
    // Threads that start later inherit this, and so do programs.
    if (libc.geteuid() !== 0) checked(libc.capset(new Uint32Array([CAPABILITY_VERSION_3, 0]), new Uint32Array(6)));
    checked(libc.chdir(cString(workingFolder)));
    libc.prctl(PR_SET_PDEATHSIG, SIGNALS.TERM, 0, 0, 0);
  },

  makeMovable(folder, mayChange) {
    withFolder(AT_FDCWD, dirname(folder), (parent) => {
      const name = basename(folder), aside = `.shoal-moving-${crypto.randomUUID()}`;
      if (fileSystemOf(parent) !== OVERLAY || !mayChange(joinPath(files.readLink(pathOf(parent)), name))) return;
      move(parent, name, parent, aside);
      move(parent, aside, parent, name);
    });
  },

  isOpaque: (folder) => decode(attributeOf(folder, `${OWN_ATTRIBUTES}opaque`) ?? new Uint8Array()) === "y",
  copyAttributes,
  setOwner: (path, user, group) =>
    void checked(libc.fchownat(AT_FDCWD, cString(path), user, group, AT_SYMLINK_NOFOLLOW)),
  makePipe: (path) => void checked(libc.mkfifo(cString(path), 0o600)),
};
