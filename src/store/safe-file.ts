// Changes files that many shells share, so that a reader or a crash finds the old content or the new.
import { type Descriptor, type FileInfo, type Folder, HostError } from "../host/host.ts";
import { dirname } from "../text/paths.ts";
import { makeFolders } from "./folders.ts";
import { closing, isMissing, openRegular, readRegular, reasonOf } from "./regular-file.ts";

const MOST_LINKS = 40;
const MOST_ATTEMPTS = 20;
/** How long a lock may be held with nothing happening before others go on without it. */
const REPLACE_PATIENCE_MS = 2000;
const APPEND_PATIENCE_MS = 200;

/** Gives the file its first content, unless it exists. */
export function createFile(files: Folder, path: string, content: () => Uint8Array): void {
  if (files.stat(path)) return;
  const target = followLinks(files, path);
  makeFolders(files, dirname(target));
  withTemporary(files, target, content(), (temporary) => {
    try {
      files.link(temporary, target, "hard");
    } catch {
      // Either another shell was first, or this file system has no hard links.
      if (!files.stat(target)) files.rename(temporary, target);
    }
  });
}

/** Replaces an existing file by what `change` makes of it; `change` may run again, and gives undefined to leave it. */
export function replaceFile(files: Folder, path: string, change: (old: Uint8Array) => Uint8Array | undefined): void {
  const target = followLinks(files, path);
  const attempt = (lock: Descriptor): boolean => {
    removeTemporaries(files, target);
    const before = lock.stat();
    const content = change(readRegular(files, target));
    return !content || withTemporary(files, target, content, (temporary) => {
      // Somebody who tired of waiting for the lock may have removed our file, or changed theirs.
      try {
        copyAccess(files, before, temporary);
        const now = files.stat(target);
        if (now?.inode !== before.inode || now.size !== before.size) return false;
        files.rename(temporary, target);
        return true;
      } catch (error) {
        if (isMissing(error)) return false;
        throw error;
      }
    });
  };
  for (let count = 0; count < MOST_ATTEMPTS; count++) {
    if (closing(lockFile(files, target, REPLACE_PATIENCE_MS), attempt)) return;
  }
  throw new HostError("EBUSY", "Device or resource busy");
}

/** Adds whole lines to an existing file, after ending a line that a crash left torn. */
export function appendLines(files: Folder, path: string, lines: Uint8Array): void {
  closing(lockFile(files, path, APPEND_PATIENCE_MS), (file) => {
    const { size } = file.stat();
    const isTorn = size > 0 && closing(openRegular(files, path, "read"), (old) => old.readAt(size - 1, 1)[0] !== 0x0a);
    if (isTorn) file.write(Uint8Array.of(0x0a));
    file.write(lines);
  });
}

/** Writes a file that nothing else uses. */
export function writeNewFile(files: Folder, path: string, content: Uint8Array): void {
  makeFolders(files, dirname(path));
  withTemporary(files, path, content, (temporary) => files.rename(temporary, path));
}

/** The file itself is the lock, so replacing it also leaves behind whoever hangs while holding it. */
function lockFile(files: Folder, path: string, patience: number): Descriptor {
  for (;;) {
    const file = openRegular(files, path, "append");
    const { inode, permissions } = file.stat();
    if ((permissions & 0o222) === 0) {
      file.close();
      throw new HostError("EACCES", "Permission denied");
    }
    const isCurrent = () => files.stat(path)?.inode === inode;
    const deadline = performance.now() + patience;
    while (isHeldElsewhere(file) && isCurrent() && performance.now() < deadline) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1 + Math.random() * 4);
    }
    if (isCurrent()) return file;
    file.close();
  }
}

/** Some network file systems have no locks; the check before each rename still holds there. */
function isHeldElsewhere(file: Descriptor): boolean {
  try {
    return !file.tryLock();
  } catch {
    return false;
  }
}

function withTemporary<T>(files: Folder, target: string, content: Uint8Array, use: (temporary: string) => T): T {
  const temporary = `${target}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    closing(openRegular(files, temporary, "create"), (file) => {
      file.write(content);
      file.sync();
    });
    return use(temporary);
  } finally {
    removeIfThere(files, temporary);
  }
}

/** Clears away what killed shells left, and stops a stalled one from renaming old content into place. */
function removeTemporaries(files: Folder, target: string): void {
  const parent = dirname(target);
  const prefix = target.slice(target.lastIndexOf("/") + 1);
  for (const { name } of files.list(parent)) {
    if (name.startsWith(prefix) && /^\.\w+\.tmp$/.test(name.slice(prefix.length))) {
      removeIfThere(files, `${parent}/${name}`);
    }
  }
}

function removeIfThere(files: Folder, path: string): void {
  try {
    if (files.lstat(path)) files.remove(path);
  } catch (error) {
    reasonOf(error);
  }
}

function copyAccess(files: Folder, { user, group, permissions }: FileInfo, path: string): void {
  const info = files.stat(path);
  if (info?.user !== user || info.group !== group) files.setOwner(path, user, group);
  if (info?.permissions !== permissions) files.setPermissions(path, permissions);
}

/** Unlike a real path, this also finds where a dangling link points. */
function followLinks(files: Folder, path: string): string {
  for (let count = 0; files.lstat(path)?.kind === "link"; count++) {
    if (count === MOST_LINKS) throw new HostError("ELOOP", "Too many levels of symbolic links");
    const target = files.readLink(path);
    path = target.startsWith("/") ? target : `${dirname(path)}/${target}`;
  }
  return path;
}
