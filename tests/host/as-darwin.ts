// Runs the shell as it would run on macOS, with the folder $FAKE_ROOT standing in for /etc and /opt.
Object.defineProperty(Deno, "build", { value: { ...Deno.build, os: "darwin", env: undefined } });
const root = Deno.env.get("FAKE_ROOT");
for (const name of ["statSync", "lstatSync", "readDirSync", "readFileSync"]) {
  const real = Deno[name];
  Deno[name] = (path) => real(/^\/(etc\/(man)?paths|opt\/)/.test(path) ? root + path : path);
}
const { main } = await import("../../src/cli/main.ts");
await main({ name: "shoal", path: import.meta.filename });
