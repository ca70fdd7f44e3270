// `deno task compile [TARGET...]`: single executables made by `deno compile`, as dist/release/shoal-TARGET.
import { join } from "node:path";
import { CODE_CACHE, DIST, LICENSE_FILE, MAIN_MODULE, replaceFile, runProgram, runTask, writeFiles } from "./files.ts";
import { V8_FLAGS } from "./runtime.ts";
import { shippedFiles } from "./shipped.ts";

const TARGETS = [
  "x86_64-unknown-linux-gnu",
  "aarch64-unknown-linux-gnu",
  "x86_64-apple-darwin",
  "aarch64-apple-darwin",
];

/** Only Node's API tells argv[0] on every system, and it is slow to load. */
export const ENTRY = `import { boot } from "./${MAIN_MODULE}";
let argv0;
try {
  argv0 = Deno.readTextFileSync("/proc/self/cmdline").split("\\0")[0];
} catch {
  argv0 = (await import(String("node:process"))).argv0;
}
await boot(argv0, Deno.execPath());
`;

async function compile(stage: string, target: string, output: string): Promise<void> {
  const flags = [
    "-Aq",
    "--no-check",
    "--no-config",
    V8_FLAGS,
    "--target",
    target,
    "--include",
    stage,
    "--output",
    output,
  ];
  await runProgram(Deno.execPath(), ["compile", ...flags, join(stage, "shoal.mjs")]).catch(() => {
    throw new Error(
      `deno compile failed for ${target}, for the reason above. It must download its base binary, denort, from ` +
        `dl.deno.land, unless DENORT_BIN names a copy. "deno task pack" makes one file with no network.`,
    );
  });
  if (target !== Deno.build.target) return;
  const trial = await new Deno.Command(output, { args: ["--no-config", "-c", "echo $shoal_version"] }).output();
  if (trial.success && trial.stdout.length > 1) return;
  Deno.removeSync(output);
  throw new Error(`the executable for ${target} does not run; its base binary must be denort ${Deno.version.deno}`);
}

async function compileAll(): Promise<void> {
  const targets = Deno.args.length === 0 ? [Deno.build.target] : Deno.args[0] === "all" ? TARGETS : Deno.args;
  const unknown = targets.find((target) => !TARGETS.includes(target));
  if (unknown) throw new Error(`${unknown} is not one of: all, ${TARGETS.join(", ")}`);
  const { files } = await shippedFiles();
  const stage = Deno.makeTempDirSync({ prefix: "shoal-compile-" });
  try {
    // The code cache is no use here: a compiled file keeps one of its own.
    writeFiles(stage, new Map([...files].filter(([name]) => name !== CODE_CACHE)).set("shoal.mjs", ENTRY));
    replaceFile(join(DIST, "release", LICENSE_FILE), files.get(LICENSE_FILE)!);
    for (const target of targets) await compile(stage, target, join(DIST, "release", `shoal-${target}`));
  } finally {
    Deno.removeSync(stage, { recursive: true });
  }
}

if (import.meta.main) await runTask("compile", compileAll);
