// Deno's own permissions. They are asked about before every use, so that the user is never prompted.
import { type Access, Denial } from "../denial.ts";

const isWhollyGranted = new Map<string, boolean>();

/** Without a target, whether the whole kind is granted. */
export function isGranted(name: "read" | "write" | "run" | "env" | "sys", target?: string): boolean {
  if (!isWhollyGranted.has(name)) {
    const status = Deno.permissions.querySync({ name });
    isWhollyGranted.set(name, status.state === "granted" && !status.partial);
  }
  if (isWhollyGranted.get(name) || !target) return isWhollyGranted.get(name)!;
  const descriptor = { name, path: target, command: target, variable: target, kind: target };
  return Deno.permissions.querySync(descriptor as Deno.PermissionDescriptor).state === "granted";
}

export function demand(access: Access, target: string): void {
  if (!isGranted(access, target)) throw new Denial(access, target, "deno");
}
