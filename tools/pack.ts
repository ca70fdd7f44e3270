// `deno task pack`: dist/shoal, one file that holds the running Deno and the program, and unpacks itself on first use.
import { join } from "node:path";
import { concatBytes } from "../src/text/bytes.ts";
import { DIST, MAIN_MODULE, replaceFile, runProgram, runTask, writeFiles } from "./files.ts";
import { locatingLauncher } from "./launcher.ts";
import { shippedFiles } from "./shipped.ts";

/** The archive starts here, after the launcher and its padding. */
const ARCHIVE_OFFSET = 4096;

/** The folder appears by one rename, so a copy that starts meanwhile sees all of it or nothing. */
function locateOrUnpack(id: string): string {
  return `_shoal_is_in() {
  _shoal_library=$1/${id}
  [ -O "$1" ] && [ -x "$_shoal_library/deno" ] && [ -f "$_shoal_library/${MAIN_MODULE}" ]
}
_shoal_unpack() (
  PATH=/usr/bin:/bin:$PATH
  unset TAR_OPTIONS GZIP
  umask 077
  case $1 in /*) ;; *) exit 1 ;; esac
  mkdir -p "$1" && [ -O "$1" ] && chmod 700 "$1" && work=$(mktemp -d "$1/unpacking.XXXXXX") || exit
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  find "$1" -maxdepth 1 -name 'unpacking.*' -mmin +60 -exec rm -rf {} +
  tail -c +${ARCHIVE_OFFSET + 1} "$_shoal_path" | tar -xzo -f - -C "$work" || exit
  if [ -d "$1/${id}" ] && ! _shoal_is_in "$1"; then rm -rf "$1/${id}"; fi
  mv "$work/${id}" "$1/"
) </dev/null >/dev/null 2>&1
_shoal_use() { _shoal_is_in "$1" || { _shoal_unpack "$1"; _shoal_is_in "$1"; }; }
case $XDG_CACHE_HOME in /*) _shoal_cache=$XDG_CACHE_HOME/shoal ;; *) _shoal_cache=\${HOME:-/dev/null}/.cache/shoal ;; esac
_shoal_use "$_shoal_cache" || {
  case $TMPDIR in /*) _shoal_spare=$TMPDIR ;; *) _shoal_spare=/tmp ;; esac
  _shoal_spare=$_shoal_spare/shoal-$(PATH=/usr/bin:/bin:$PATH id -u)
  [ ! -L "$_shoal_spare" ] && _shoal_use "$_shoal_spare"
} || {
  printf '%s\\n' "shoal: cannot unpack into $_shoal_cache or $_shoal_spare." \\
    "It needs an undamaged file, tar, gzip, and 100 MB in a folder of yours where programs may run." >&2
  exit 126
}`;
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

/** @param isNative False for the sh launcher that other systems get. */
export function packedFile({ id, bytes }: Archive, isNative?: boolean): Uint8Array {
  const head = new Uint8Array(ARCHIVE_OFFSET).fill(0x0a);
  head.set(locatingLauncher(locateOrUnpack(id), isNative));
  return concatBytes(head, bytes);
}

if (import.meta.main) {
  await runTask("pack", async () => {
    const path = join(DIST, "shoal");
    replaceFile(path, packedFile(await packedArchive()), 0o755);
    console.log(`Packed ${path}`);
  });
}
