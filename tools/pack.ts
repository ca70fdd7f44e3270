// `deno task pack`: dist/shoal, one file that holds the running Deno and the program, and unpacks itself on first use.
import { join } from "node:path";
import { concatBytes } from "../src/text/bytes.ts";
import { DIST, MAIN_MODULE, replaceFile, runProgram, runTask, writeFiles } from "./files.ts";
import { launcher } from "./launcher.ts";
import { shippedFiles } from "./shipped.ts";

/** The archive starts here, after the launcher and its padding. */
const ARCHIVE_OFFSET = 16384;

/** sh code for the launcher. The folder appears by one rename, so a copy that starts meanwhile sees all or nothing. */
function locateOrUnpack(id: string): string {
  return `file=$1
holds() { [ -O "$1" ] && [ -x "$1/${id}/deno" ] && [ -f "$1/${id}/${MAIN_MODULE}" ]; }
use() { if holds "$1"; then printf %s "$1/${id}"; exit; fi; }
unpack() (
  unset TAR_OPTIONS GZIP
  umask 077
  case $1 in /*) ;; *) exit 1 ;; esac
  mkdir -p "$1" && [ -O "$1" ] && chmod 700 "$1" && work=$(mktemp -d "$1/unpacking.XXXXXX") || exit
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  # This fails on a noexec mount.
  : >"$work/probe" && chmod +x "$work/probe" && [ -x "$work/probe" ] || exit
  find "$1" -maxdepth 1 -name 'unpacking.*' -mmin +60 -exec rm -rf {} +
  tail -c +${ARCHIVE_OFFSET + 1} "$file" | tar -xzo -f - -C "$work" || exit
  if [ -d "$1/${id}" ] && ! holds "$1"; then rm -rf "$1/${id}"; fi
  mv "$work/${id}" "$1/"
) </dev/null >/dev/null 2>&1
case $XDG_CACHE_HOME in /*) cache=$XDG_CACHE_HOME/shoal ;; *) cache=\${HOME:-/dev/null}/.cache/shoal ;; esac
use "$cache"
PATH=/usr/bin:/bin:$PATH
case $TMPDIR in /*) spare=$TMPDIR/shoal-$(id -u) ;; *) spare=/tmp/shoal-$(id -u) ;; esac
[ -L "$spare" ] || use "$spare"
unpack "$cache"; use "$cache"
[ -L "$spare" ] || { unpack "$spare"; use "$spare"; }
printf '%s %s\\n' "shoal: cannot unpack into $cache or $spare:" \\
  "it needs an undamaged file, tar, gzip, and 100 MB in a folder of yours where programs may run" >&2
exit 126`;
}

export interface Archive {
  readonly id: string;
  readonly bytes: Uint8Array;
}

/** A gzipped tar of one folder, which is named by the id. */
export async function packedArchive(): Promise<Archive> {
  const { files, id } = await shippedFiles();
  const stage = Deno.makeTempDirSync({ prefix: "shoal-pack-" });
  try {
    writeFiles(join(stage, id), files);
    Deno.copyFileSync(Deno.execPath(), join(stage, id, "deno"));
    await runProgram("tar", ["-cf", join(stage, "all.tar"), "-C", stage, id]);
    const zipped = (await Deno.open(join(stage, "all.tar"))).readable.pipeThrough(new CompressionStream("gzip"));
    return { id, bytes: await new Response(zipped).bytes() };
  } finally {
    Deno.removeSync(stage, { recursive: true });
  }
}

export function packedFile({ id, bytes }: Archive, makeLauncher = launcher): Uint8Array {
  const head = new Uint8Array(ARCHIVE_OFFSET).fill(0x0a);
  head.set(makeLauncher({ library: locateOrUnpack(id), runtime: "deno" }));
  return concatBytes(head, bytes);
}

if (import.meta.main) {
  await runTask("pack", async () => {
    const path = join(DIST, "shoal");
    replaceFile(path, packedFile(await packedArchive()), 0o755);
    console.log(`Packed ${path}`);
  });
}
