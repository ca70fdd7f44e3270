// Folders that a sandbox has to itself, and that go when it does.
import { type Folder, HostError } from "./host.ts";

/** Makes a folder that only this user can enter, and gives its real path; undefined if that is not possible. */
export function makePrivateFolder(from: Folder, parent: string): string | undefined {
  try {
    const path = `${from.realPath(parent).replace(/\/$/, "")}/shoal-${crypto.randomUUID().slice(0, 8)}`;
    from.makeFolder(path, 0o700);
    return path;
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
  }
}

/** Whether it is gone. No link is followed, even one that a program puts there meanwhile. */
export function removeTree(path: string): boolean {
  try {
    Deno.removeSync(path, { recursive: true });
    return true;
  } catch (error) {
    return error instanceof Deno.errors.NotFound;
  }
}
