// The name and arguments that other programs see, as in ps and /proc/PID/cmdline.
import { encode } from "../../../text/bytes.ts";
import { addressOf, cString, findSymbol, IS_ARM, libc, systemCall } from "../libc.ts";

const SYS_PRCTL = IS_ARM ? 167 : 157, PR_SET_NAME = 15;

/** The runtime may read its arguments again, so `argv` is pointed at this copy of them. */
let original: Uint8Array | undefined;

function memoryAt(address: bigint, length: number): ArrayBuffer {
  return Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.create(address)!, length);
}

function pointerVariable(name: string): bigint {
  return new Deno.UnsafePointerView(findSymbol(name)!).getBigUint64();
}

/** The kernel leaves `argc` and `argv` at the end of the stack. Undefined if they are not found there. */
function findArgv(): BigUint64Array | undefined {
  const stackEnd = pointerVariable("__libc_stack_end");
  const [count, first] = new BigUint64Array(memoryAt(stackEnd, 16));
  if (first !== pointerVariable("program_invocation_name")) return undefined;
  return new BigUint64Array(memoryAt(stackEnd + 8n, Number(count) * 8));
}

/** The words are cut to the room that the process's own arguments take. */
export function setTitle(words: readonly string[]): void {
  systemCall(SYS_PRCTL, PR_SET_NAME, cString(words[0].slice(Number(words[0].startsWith("-")))));
  const argv = original ? undefined : findArgv();
  if (!argv) return;
  const start = argv[0], last = argv[argv.length - 1];
  const area = new Uint8Array(memoryAt(start, Number(last - start) + libc.strlen(Deno.UnsafePointer.create(last)) + 1));
  const shift = addressOf(original = area.slice()) - start;
  for (let index = 0; index < argv.length; index++) argv[index] += shift;
  area.fill(0).set(encode(words.join("\0")).subarray(0, area.length - 1));
}
