import { splitSafely } from "./limits.ts";

/** Removes `.`, `..` and doubled slashes without looking at the disk. Exactly two leading slashes may be kept. */
export function normalizePath(path: string, keepDoubleSlash = false): string {
  const root = keepDoubleSlash && /^\/\/(?!\/)/.test(path) ? "//" : path.startsWith("/") ? "/" : "";
  const kept: string[] = [];
  for (const segment of splitSafely(path, "/")) {
    if (segment === "" || segment === ".") continue;
    if (segment !== "..") kept.push(segment);
    else if (kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (root === "") kept.push(segment);
  }
  return root + kept.join("/") || ".";
}

/** `path` as seen from `folder`; an absolute one stays as it is. */
export function joinPath(folder: string, path: string): string {
  return path.startsWith("/") || folder === "" ? path : folder.endsWith("/") ? folder + path : `${folder}/${path}`;
}

/** Both are absolute and normalized. A path lies within itself. */
export function liesWithin(path: string, folder: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || folder === "/" || path[folder.length] === "/");
}

export function withoutLastSlashes(path: string): string {
  return path.slice(0, endOfName(path, path.length));
}

/** A path below `home`, written with `~`. */
export function withTilde(path: string, home = ""): string {
  const folder = withoutLastSlashes(home);
  return folder !== "" && path.startsWith(`${folder}/`) ? `~${path.slice(folder.length)}` : path;
}

export function basename(path: string): string {
  const end = endOfName(path, path.length);
  return end === 0 ? path.slice(0, 1) || "." : path.slice(startOfName(path, end), end);
}

export function dirname(path: string): string {
  const slash = startOfName(path, endOfName(path, path.length) || 1) - 1;
  return slash < 0 ? "." : path.slice(0, endOfName(path, slash)) || "/";
}

/** Where the extension of the last name starts, with its dot, or -1. A dot that starts a name begins no extension. */
export function extensionStart(path: string): number {
  const end = endOfName(path, path.length);
  let dot = end - 1;
  while (dot >= 0 && path.charCodeAt(dot) !== 46 && path.charCodeAt(dot) !== 47) dot--;
  if (dot <= 0 || path.charCodeAt(dot) !== 46 || path.charCodeAt(dot - 1) === 47) return -1;
  return dot === end - 1 && basename(path) === ".." ? -1 : dot;
}

// A loop is several times as quick as `lastIndexOf`, which leaves compiled code for V8's runtime.
function startOfName(path: string, end: number): number {
  while (end > 0 && path.charCodeAt(end - 1) !== 47) end--;
  return end;
}

function endOfName(path: string, end: number): number {
  while (end > 0 && path.charCodeAt(end - 1) === 47) end--;
  return end;
}
