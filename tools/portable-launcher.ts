// The launcher for systems other than Linux: as much of native/launcher.c as sh can do. Its `#!` line is one word,
// because macOS splits that line at spaces.
import { LAUNCH_VARIABLES, RENAMED } from "../src/host/environment.ts";
import { CODE_CACHE, MAIN_MODULE, quoteForSh } from "./files.ts";
import { HIDDEN_FROM_RUNTIME, type LauncherSettings, RUNTIME_ARGUMENTS, RUNTIME_VARIABLES } from "./runtime.ts";

/** Sets `$_shoal_cache`. */
const PREPARE_CACHE = `_shoal_own() {
  case $1 in /*) ;; *) return 1 ;; esac
  [ -O "$1" ] && [ -w "$1" ] && _shoal_cache=$1/$2 || return
  [ -d "$_shoal_cache" ] || command -p mkdir -m 700 "$_shoal_cache"
  [ -d "$_shoal_cache" ] && [ -O "$_shoal_cache" ] && [ -w "$_shoal_cache" ]
}
_shoal_restore() {
  [ ! -f "$1" ] || command -p cmp -s "$1" "$2" ||
    { command -p rm -f "$2" "$2-wal" "$2-shm" && command -p cp "$1" "$2.$$" && command -p mv "$2.$$" "$2"; }
}
{
  _shoal_own "$_shoal_library" cache || {
    case $XDG_CACHE_HOME in /*) _shoal_cache=$XDG_CACHE_HOME ;; *) _shoal_own "$HOME" .cache ;; esac &&
      _shoal_own "$_shoal_cache" shoal && _shoal_own "$_shoal_cache" cache
  } && _shoal_restore "$_shoal_library/${CODE_CACHE}" "$_shoal_cache/v8_code_cache_v2"
} 2>/dev/null || _shoal_cache=/dev/null/none`;

/** Every word of the listing is tried, since a value may look like a name. The new names are exported last. */
const HIDE_VARIABLES = `set -f
_shoal_names=
for _shoal_word in $(export -p); do
  _shoal_word=\${_shoal_word%%=*}
  case $_shoal_word= in
  *[!A-Za-z0-9_]*=) ;;
  ${HIDDEN_FROM_RUNTIME.map((start) => `${start}*`).join("|")})
    if eval "[ \\"\\\${$_shoal_word+set}\\" ]"; then
      eval "_shoal_value_$_shoal_word=\\$$_shoal_word"
      unset "$_shoal_word"
      _shoal_names="$_shoal_names $_shoal_word"
    fi
  esac
done
for _shoal_word in $_shoal_names; do eval "export ${RENAMED}$_shoal_word=\\"\\$_shoal_value_$_shoal_word\\""; done
set +f`;

export function portableLauncher({ library, runtime, variables = [] }: LauncherSettings): Uint8Array {
  const locate = library.startsWith("/")
    ? quoteForSh(library)
    : `$(/bin/sh -c ${quoteForSh(library)} shoal "$_shoal_path") || exit 126`;
  const deno = `${runtime.startsWith("/") ? "" : '"$_shoal_library"/'}${quoteForSh(runtime)}`;
  const module = `"$_shoal_library/${MAIN_MODULE}"`;
  return new TextEncoder().encode(`#!/bin/sh
case $0 in /*) _shoal_path=$0 ;; *) _shoal_path=$PWD/$0 ;; esac
_shoal_library=${locate}
_shoal_fail() { printf 'shoal: cannot start %s: it is missing, or permission is denied\\n' "$1" >&2; exit 126; }
[ -x ${deno} ] || _shoal_fail ${deno}
[ -r ${module} ] || _shoal_fail ${module}
${PREPARE_CACHE}
${HIDE_VARIABLES}
export ${[...RUNTIME_VARIABLES, ...variables].map(quoteForSh).join(" ")}
export "DENO_DIR=$_shoal_cache" "${LAUNCH_VARIABLES.name}=$0" "${LAUNCH_VARIABLES.path}=$_shoal_path"
exec ${deno} ${RUNTIME_ARGUMENTS.join(" ")} ${module} "$@"
`);
}
