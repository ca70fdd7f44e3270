// Written by `deno task native` from tools/native/signal-handler.S. Do not edit.
export const SIGNAL_HANDLER = {
  x86_64: "V4s9EQAAAEiJ5roBAAAAuAEAAAAPBV/DAAAAAA==",
  aarch64: "4A8f+OAAABjhAwCRIgCA0ggIgNIBAADU/0MAkcADX9YAAAAA",
};
