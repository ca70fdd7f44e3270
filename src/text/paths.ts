/** Removes `.`, `..` and doubled slashes without looking at the disk. Exactly two leading slashes may be kept. */
export function normalizePath(path: string, keepDoubleSlash = false): string {
  const root = keepDoubleSlash && /^\/\/(?!\/)/.test(path) ? "//" : path.startsWith("/") ? "/" : "";
  const kept: string[] = [];
  for (const segment of path.split("/")) {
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

export function basename(path: string): string {
  const end = endOfName(path, path.length);
  return end === 0 ? path.slice(0, 1) || "." : path.slice(path.lastIndexOf("/", end - 1) + 1, end);
}

export function dirname(path: string): string {
  const slash = path.lastIndexOf("/", endOfName(path, path.length) - 1);
  return slash < 0 ? "." : path.slice(0, endOfName(path, slash)) || "/";
}

function endOfName(path: string, end: number): number {
  while (end > 0 && path.charCodeAt(end - 1) === 47) end--;
  return end;
}
