// How every launcher starts Deno.

/** Most scripts are short, and V8's usual settings spend more on heap and on compiling than they would get back. */
export const V8_FLAGS: string = "--v8-flags=" + [
  "--max-semi-space-size=2",
  "--initial-old-space-size=32",
  "--invocation-count-for-feedback-allocation=25",
  "--invocation-count-for-maglev=800",
  "--invocation-count-for-turbofan=200000",
  "--regexp-tier-up-ticks=50",
].join(",");

export const RUNTIME_ARGUMENTS: readonly string[] = ["run", "-Aq", "--no-config", V8_FLAGS];

/** src/host/environment.ts must know these as the launcher's. */
export const RUNTIME_VARIABLES: readonly string[] = [
  "DENO_NO_UPDATE_CHECK=1",
  // Otherwise Deno puts a `node` of its own on PATH.
  "DENO_DISABLE_NODE_SHIM=1",
  "DENO_LOG=off",
  // Deno reads ~/.npmrc, and stops if it cannot. With no HOME it would ask the user database.
  "HOME=/nonexistent",
  // Fresh pages are slow to come, so glibc grows its heap in large steps and uses freed memory again.
  "GLIBC_TUNABLES=glibc.malloc.top_pad=4194304:glibc.malloc.mmap_threshold=16777216:glibc.malloc.trim_threshold=25165824",
];

/** An entry of the user's environment that begins like one of these is renamed: Deno or a library in it reads it. */
// deno-fmt-ignore
export const HIDDEN_FROM_RUNTIME: readonly string[] = [
  "_SHOAL_", "DENO_", "X_DENO_", "NODE_", "NPM_", "npm_", "JSR_", "OTEL_", "RUST_", "TOKIO_", "RAYON_", "V8_", "ICU_",
  "SQLITE_", "SSL_CERT_", "SSLKEYLOGFILE=", "OPENSSL_", "COMPLETE=", "HOME=", "GLIBC_TUNABLES=",
  "HTTP_PROXY=", "HTTPS_PROXY=", "ALL_PROXY=", "NO_PROXY=", "http_proxy=", "https_proxy=", "all_proxy=", "no_proxy=",
];

export interface LauncherSettings {
  /** The folder of the split bundle; or sh code that prints it, given the launcher's path as `$1`, or says why not. */
  readonly library: string;
  /** Deno's path, which may be relative to the library. */
  readonly runtime: string;
  /** Further entries for the environment, as `NAME=VALUE`. */
  readonly variables?: readonly string[];
}
