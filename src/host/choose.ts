// Picks the host that this process can use, without ever prompting for a permission.
import type { Host } from "./host.ts";

function isGranted(descriptor: Deno.PermissionDescriptor): boolean {
  const status = Deno.permissions.querySync(descriptor);
  return status.state === "granted" && !status.partial;
}

/** Calls through FFI pass by Deno's own permissions, so they are made only where those limit nothing. */
function mayUseLibc(): boolean {
  if (Deno.build.os !== "linux" || Deno.build.env !== "gnu") return false;
  if (isGranted({ name: "env", variable: "SHOAL_HOST" }) && Deno.env.get("SHOAL_HOST") === "deno") return false;
  return (["ffi", "read", "write", "run", "env"] as const).every((name) => isGranted({ name }));
}

/** A new host: posix on Linux with glibc and every permission, unless SHOAL_HOST is `deno`; otherwise deno. */
export async function chooseHost(): Promise<Host> {
  if (mayUseLibc()) return new (await import("./posix/host.ts")).PosixHost();
  return new (await import("./deno/host.ts")).DenoHost();
}
