// Picks the host that this process can use, without ever prompting for a permission.
import type { Host } from "./host.ts";

function isGranted(descriptor: Deno.PermissionDescriptor): boolean {
  const status = Deno.permissions.querySync(descriptor);
  return status.state === "granted" && !status.partial;
}

/** Calls through FFI pass by Deno's own permissions, so they are made only where those limit nothing. */
function mayUseLibc(isUnlimited: boolean): boolean {
  if (Deno.build.os !== "linux" || Deno.build.env !== "gnu") return false;
  if (!isUnlimited && !(["ffi", "read", "write", "run", "env"] as const).every((name) => isGranted({ name }))) {
    return false;
  }
  return Deno.env.get("SHOAL_HOST") !== "deno";
}

/**
 * A new host: posix on Linux with glibc and every permission, unless SHOAL_HOST is `deno`; otherwise, or if that
 * cannot load, deno.
 * @param isUnlimited The process is known to have every permission.
 */
export async function chooseHost(isUnlimited = false): Promise<Host> {
  try {
    if (mayUseLibc(isUnlimited)) return new (await import("./posix/host.ts")).PosixHost();
  } catch {
    // The C library is too old, or the system refuses a call that the posix host cannot do without.
  }
  return new (await import("./deno/host.ts")).DenoHost();
}
