// `deno task install [--fish]` and `deno task uninstall`. What is installed needs neither the checkout nor its Deno.
import { join, resolve } from "node:path";
import { LAUNCH_VARIABLES } from "../src/host/environment.ts";
import { exists, FISH_NAMES, quoteForSh, replaceFile, runProgram, runTask, writeFiles } from "./files.ts";
import { launcher } from "./launcher.ts";

const USAGE = `usage: deno task install [--fish]
       deno task uninstall
Installs shoal under $DENO_INSTALL_ROOT, or ~/.local. The names ${FISH_NAMES.join(", ")}
go in lib/shoal/bin there, and with --fish also beside shoal.`;

const LIBRARY = "lib/shoal";
const MAN_PAGE = "share/man/man1/shoal.1";

function installRoot(): string {
  const [root, home] = [Deno.env.get("DENO_INSTALL_ROOT"), Deno.env.get("HOME")];
  if (!root && !home) throw new Error("neither DENO_INSTALL_ROOT nor HOME is set");
  return resolve(Deno.env.get("INIT_CWD") ?? ".", root || join(home!, ".local"));
}

function isOurLink(path: string): boolean {
  return Deno.lstatSync(path).isSymlink && Deno.readLinkSync(path) === "shoal";
}

/** Installed beside the program, so that it can be removed when the checkout is gone. */
function uninstaller(root: string): string {
  return `#!/bin/sh
# Removes Shoal. Your configuration, variables and history stay.
set -e
cd ${quoteForSh(root)}
for name in ${FISH_NAMES.join(" ")}; do
  if [ "$(readlink "bin/$name")" = shoal ]; then rm "bin/$name"; fi
done
rm -rf bin/shoal ${MAN_PAGE} ${LIBRARY}
rmdir -p share/man/man1 lib 2>/dev/null || true
printf 'Removed Shoal from %s\\n' "$PWD"
`;
}

async function install(root: string, aliases: readonly string[]): Promise<void> {
  const [bin, library] = [join(root, "bin"), join(root, LIBRARY)];
  const program = join(bin, "shoal");
  const foreign = aliases.map((name) => join(bin, name)).find((path) => exists(path) && !isOurLink(path)) ??
    (exists(join(library, "uninstall")) ? undefined : [program, library].find(exists));
  if (foreign) throw new Error(`${foreign} exists and was not installed by Shoal; nothing was changed`);

  const { files, id } = await (await import("./shipped.ts")).shippedFiles();
  const { manPage } = await import("./man-page.ts");
  const runtime = join(library, "deno");
  replaceFile(join(library, "uninstall"), uninstaller(root), 0o755);
  replaceFile(runtime, Deno.readFileSync(Deno.execPath()), 0o755);
  writeFiles(join(library, id), files);
  replaceFile(join(root, MAN_PAGE), manPage());
  const names = join(library, "bin"), variables = [`${LAUNCH_VARIABLES.names}=${names}`];
  replaceFile(program, launcher({ library: join(library, id), runtime, variables }), 0o755);
  Deno.mkdirSync(names, { recursive: true });
  for (const name of FISH_NAMES) if (!exists(join(names, name))) Deno.symlinkSync(program, join(names, name));
  for (const name of aliases) if (!exists(join(bin, name))) Deno.symlinkSync("shoal", join(bin, name));

  console.log(`Installed ${program}\nAs a login shell, use ${join(names, "fish")}`);
  console.log(`To remove it, run ${join(library, "uninstall")}`);
  if (!Deno.env.get("PATH")?.split(":").includes(bin)) console.log(`Add ${bin} to your PATH.`);
}

async function uninstall(root: string): Promise<void> {
  const script = join(root, LIBRARY, "uninstall");
  if (!exists(script)) throw new Error(`Shoal is not installed in ${root}`);
  await runProgram(script, []);
}

await runTask("install", () => {
  const request = Deno.args.join(" ");
  if (request === "" || request === "--fish") return install(installRoot(), request ? FISH_NAMES : []);
  if (request === "--uninstall") return uninstall(installRoot());
  if (request !== "--help" && request !== "-h") throw new Error(`${request}: unknown option\n${USAGE}`);
  console.log(USAGE);
});
