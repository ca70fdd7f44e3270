// A Linux x86-64 executable of about a kilobyte that becomes the runtime. A script cannot do its job: the kernel drops
// argv[0], which marks a login shell; sh rewrites the environment; and the runtime would take descriptors 3 to 9.
import { HEAP_TUNING, LAUNCH_VARIABLES, RUNTIME_SWITCHES, SWITCH_ON } from "../src/boot/launch-variables.ts";
import { CODE, CONSTANTS } from "./native-code.ts";

export const HAS_NATIVE_STUB: boolean = Deno.build.os === "linux" && Deno.build.arch === "x86_64";

const LOAD_ADDRESS = 0x400000;
const FILE_HEADER_SIZE = 64;
const SEGMENT_HEADER_SIZE = 56;
const HEADERS_SIZE = FILE_HEADER_SIZE + SEGMENT_HEADER_SIZE;

function littleEndian(size: number, ...values: number[]): number[] {
  return values.flatMap((value) => Array.from({ length: size }, (_, index) => Math.floor(value / 256 ** index) % 256));
}

/** The ELF headers of a static program with one segment that can be read and run. */
function headers(fileSize: number): number[] {
  return [
    ...[0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, ...littleEndian(9, 0)], // ELF, 64 bits, little-endian, version 1
    ...littleEndian(2, 2, 0x3e, 1, 0), // an executable for x86-64, version 1
    ...littleEndian(8, LOAD_ADDRESS + HEADERS_SIZE, FILE_HEADER_SIZE, 0), // entry, segment table, no sections
    ...littleEndian(2, 0, 0, FILE_HEADER_SIZE, SEGMENT_HEADER_SIZE, 1, 0, 0, 0), // no flags, one segment
    ...littleEndian(4, 1, 5), // loaded, readable and executable
    ...littleEndian(8, 0, LOAD_ADDRESS, LOAD_ADDRESS, fileSize, fileSize, 0x1000),
  ];
}

function stub(ending: readonly string[]): Uint8Array {
  const { name, path, placeholders } = LAUNCH_VARIABLES;
  const added = [
    ...RUNTIME_SWITCHES.map((name) => `${name}=${SWITCH_ON}`),
    `${HEAP_TUNING.variable}=${HEAP_TUNING.value}`,
    ...[name, path, placeholders].map((name) => `${name}=`),
  ];
  const body = [...CODE, ...new TextEncoder().encode(`${[...CONSTANTS, ...added, ...ending].join("\0")}\0\0`)];
  return Uint8Array.from([...headers(HEADERS_SIZE + body.length), ...body]);
}

/** A program that becomes `command`, followed by its own arguments. The first and last words are absolute paths. */
export function stubRunning(command: readonly string[]): Uint8Array {
  return stub(command.toReversed());
}

/** The same, for a command that only sh can work out: `script` runs to one side, and then `words` are expanded. */
export function stubAsking(script: string, words: readonly string[]): Uint8Array {
  return stub([`\n${script}\nprintf '%s\\0' ${words.toReversed().join(" ")}`]);
}
