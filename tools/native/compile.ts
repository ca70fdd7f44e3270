// `deno task native`: compiles the sources in this folder. The results are committed, so that users need no compiler.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { filesUnder, outputOf, replaceFile, ROOT, runTask } from "../files.ts";

export const PROCESSORS = ["x86_64", "aarch64"] as const;
const FOLDER = import.meta.dirname!;
/** Says which sources and compilers made the committed files. */
export const RECORD: string = join(FOLDER, "generated/record.txt");

// deno-fmt-ignore
const C_FLAGS = [
  "-Os", "-Wall", "-Wextra", "-Werror", "-ffreestanding", "-nostdlib", "-static", "-no-pie", "-fno-pie",
  "-fno-stack-protector", "-fno-asynchronous-unwind-tables", "-Wl,--build-id=none", "-T", join(FOLDER, "launcher.ld"),
];

export function sourceHash(): string {
  const sources = filesUnder(FOLDER).filter((name) => !name.startsWith("generated/"));
  return createHash("sha256").update(sources.map((name) => Deno.readTextFileSync(join(FOLDER, name))).join("\0"))
    .digest("hex");
}

export async function compilerVersions(): Promise<string> {
  const versions = await Promise.all(PROCESSORS.map((name) => outputOf(`${name}-linux-gnu-gcc`, ["--version"])));
  return versions.map((text) => text.split("\n")[0]).join("\n");
}

/** An ELF file without its table of sections, which would lie where the settings go. */
function firstSegment(file: Uint8Array): Uint8Array {
  const SECTIONS_OFFSET = 40, SECTIONS_COUNT_AND_NAMES = 60, SEGMENT_FILE_SIZE = 96;
  const view = new DataView(file.buffer, file.byteOffset);
  view.setBigUint64(SECTIONS_OFFSET, 0n);
  view.setUint32(SECTIONS_COUNT_AND_NAMES, 0);
  return file.subarray(0, view.getUint32(SEGMENT_FILE_SIZE, true));
}

/** What each generated file should hold, by absolute path. */
export async function compileNative(): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>(), output = Deno.makeTempFileSync();
  let handlers = "";
  try {
    for (const processor of PROCESSORS) {
      const run = (tool: string, ...args: string[]) => outputOf(`${processor}-linux-gnu-${tool}`, args);
      await run("gcc", ...C_FLAGS, "-o", output, join(FOLDER, "launcher.c"));
      files.set(join(FOLDER, `generated/launcher-${processor}`), firstSegment(Deno.readFileSync(output)));
      await run("gcc", "-c", "-o", output, join(FOLDER, "signal-handler.S"));
      await run("objcopy", "-O", "binary", "-j", ".text", output);
      handlers += `  ${processor}: "${Deno.readFileSync(output).toBase64()}",\n`;
    }
  } finally {
    Deno.removeSync(output);
  }
  const encoder = new TextEncoder();
  const module = `// Written by \`deno task native\` from tools/native/signal-handler.S. Do not edit.
export const SIGNAL_HANDLER = {\n${handlers}};\n`;
  return files.set(join(ROOT, "src/host/generated/signal-handler.ts"), encoder.encode(module))
    .set(RECORD, encoder.encode(`${sourceHash()}\n${await compilerVersions()}\n`));
}

if (import.meta.main) {
  await runTask("native", async () => {
    for (const [path, bytes] of await compileNative()) replaceFile(path, bytes);
  });
}
