// For the two jobs that JavaScript cannot do: handling a signal, and being a child that shares our memory.
import { checked, libc, systemError } from "./libc.ts";

const READ_WRITE = 3, READ_EXECUTE = 5, PRIVATE_ANONYMOUS = 0x22;

/** Puts instructions where they can run. */
export function install(code: Uint8Array): Deno.PointerObject {
  const page = libc.mmap(null, code.length, READ_WRITE, PRIVATE_ANONYMOUS, -1, 0n)!;
  if (BigInt.asIntN(64, Deno.UnsafePointer.value(page)) === -1n) throw systemError();
  new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(page, code.length)).set(code);
  checked(libc.mprotect(page, code.length, READ_EXECUTE));
  return page;
}
