// What presets grant and keep closed, on made-up installations.
import assert from "node:assert/strict";
import { run } from "../../mod.ts";
import { PRESET_NAMES } from "../../src/interp/builtin/sandbox-flags.ts";
import { namesOf } from "../../tools/embed.ts";
import { CAN_CONFINE, isInstalled, project } from "./support.ts";

const test = (title, body, isPossible = true) => Deno.test(title, { ignore: !CAN_CONFINE || !isPossible }, body);

Deno.test("each preset has its file", () => {
  assert.deepEqual(namesOf("presets"), ["common", ...PRESET_NAMES].sort());
});

/** The folder on PATH, the program there and its text, and the file that it needs. */
const MANAGERS: Record<string, [preset: string, program: string, text: string, needed: string]> = {
  nvm: [
    "node",
    ".nvm/versions/node/v1/bin/node",
    'cat "${0%/*}/../include/node/it"',
    ".nvm/versions/node/v1/include/node/it",
  ],
  Volta: ["node", ".volta/bin/node", 'cat "$VOLTA_HOME/tools/it"', ".volta/tools/it"],
  pyenv: ["python", ".pyenv/shims/python3", 'cat "$PYENV_ROOT/versions/3/it"', ".pyenv/versions/3/it"],
  rustup: ["rust", ".cargo/bin/cargo", 'cat "$RUSTUP_HOME/toolchains/stable/it"', ".rustup/toolchains/stable/it"],
  asdf: ["deno", ".asdf/shims/deno", 'cat "$HOME/.asdf/installs/deno/it"', ".asdf/installs/deno/it"],
  mise: ["go", ".local/share/mise/shims/go", 'cat "$MISE_DATA_DIR/installs/go/it"', ".local/share/mise/installs/go/it"],
  SDKMAN: [
    "java",
    ".sdkman/candidates/java/1/bin/java",
    'cat "${0%/*}/../conf/it"',
    ".sdkman/candidates/java/1/conf/it",
  ],
};

for (const [manager, [preset, program, text, needed]] of Object.entries(MANAGERS)) {
  test(`--preset=${preset} reads an installation by ${manager}`, async () => {
    using scratch = project();
    const path = scratch.write(`~/${program}`, `#!/bin/sh\n${text}\n`, 0o755), name = path.split("/").at(-1);
    scratch.write(`~/${needed}`, "installed");
    const env = { PATH: `${path.slice(0, -name.length - 1)}:/usr/bin:/bin` };
    assert.equal((await scratch.run([`--allow-run=${name}`, "--allow-env=HOME", "-c", name], { env })).stdout, "");
    const { stdout, stderr } = await scratch.run([`--preset=${preset}`, "-c", name], { env });
    assert.deepEqual([stdout, stderr], ["installed", ""]);
  });
}

test("no preset shows a credential or grants a write or the network", async () => {
  using scratch = project();
  const secrets =
    `.npmrc .gitconfig .git-credentials .config/git/credentials .config/git/config .cargo/credentials.toml .netrc
    .cargo/config.toml .config/pip/pip.conf .pypirc .config/go/env .m2/settings.xml .ssh/id .local/share/keyrings/login`
      .split(/\s+/).map((name) => scratch.write(`~/${name}`, "[a]\nb = CREDENTIAL\n"));
  for (const name of ["cargo", "node"]) {
    scratch.write(`~/${name === "node" ? ".local" : ".cargo"}/bin/${name}`, "#!/bin/sh", 0o755);
  }
  scratch.write("~/.local/include/node/node.h", "");
  const env = { PATH: `${scratch.home}/.cargo/bin:${scratch.home}/.local/bin:/usr/bin:/bin`, NPM_TOKEN: "CREDENTIAL" };
  const script = "cat $argv $GIT_CONFIG_GLOBAL; set; status permissions";
  const { stdout } = await scratch.run([`--preset=${PRESET_NAMES}`, "--allow-run=cat", "-c", script, ...secrets], {
    env,
  });
  assert.match(stdout, /^--preset=rust$[^]*^--allow-read=.*\.cargo\/bin$[^]*^--allow-run=cargo$/m);
  assert.doesNotMatch(stdout, /CREDENTIAL|^--allow-(write|net)/m);
});

test("the git preset brings the name and address that git would find, unless all settings are granted", async () => {
  using scratch = project();
  scratch.write("~/.config/git/config", "[user]\nname = Overridden\n");
  scratch.write(
    "~/.gitconfig",
    `\ufeff; comment\r\n[User] name = "Ada \\"A\\" #1"  L ; more\r\n[alias]\nx = y\n[user "other"]\nname = no
[include]\npath = more\n[includeIf "gitdir:${scratch.root}/"]\npath = ~/work\n[includeIf "gitdir:~/elsewhere/"]\npath = wrong`,
  );
  for (const name of ["more", "work", "wrong"]) scratch.write(`~/${name}`, `[user]\nemail = ${name}@example.org`);
  const script = ["-c", "git config user.name; git config user.email; git config alias.x"];
  await scratch.run(["-c", "git init -q"]);
  const real = (await scratch.run(script)).stdout;
  assert.equal(real, 'Ada "A" #1  L\nwork@example.org\ny\n');
  assert.equal((await scratch.run(["--preset=git", "--allow-read=.", ...script])).stdout, real.replace("y\n", ""));
  assert.equal((await scratch.run(["--preset=git", "--allow-read=.,~", ...script])).stdout, real);
}, isInstalled("git"));

test("caches are private, unless their variable is let in by name", async () => {
  using scratch = project();
  const cache = async (flag) =>
    (await scratch.run(["--preset=rust", flag, "-c", "string replace $TMPDIR private $CARGO_HOME"], {
      env: { CARGO_HOME: "/own" },
    })).stdout;
  assert.deepEqual([await cache("--allow-env"), await cache("--allow-env=CARGO_HOME")], ["private/cargo\n", "/own\n"]);
});

test("a preset is a key in a file and in the API, and warns if nothing of it is installed", async () => {
  using scratch = project();
  scratch.write("job.toml", 'preset = "deno"');
  const { stdout, stderr } = await scratch.run(["--permissions=job.toml", "-c", "path basename $DENO_DIR"], {
    env: { PATH: scratch.cwd },
  });
  assert.deepEqual([stdout, stderr], ["deno\n", "shoal: warning: no program of the preset 'deno' is on PATH\n"]);
  const env = { PATH: Deno.execPath().replace(/\/[^/]*$/, "") };
  const result = await run("deno eval 'console.log(`ran`)'", {
    cwd: scratch.cwd,
    env,
    permissions: { preset: ["deno"], read: ["."] },
  });
  assert.deepEqual([result.stdout, result.stderr], ["ran\n", ""]);
});

test("cargo works in the home folder, beside settings that it may not read", async () => {
  using scratch = project();
  scratch.write("~/.gitconfig", "[user]\nname = Private\n");
  scratch.write("~/.cargo/config.toml", '[alias]\nmine = "version"\n');
  const cwd = scratch.path("~/code");
  Deno.mkdirSync(cwd);
  const flags = ["--preset=rust", "--allow-read=.", "--allow-write=."];
  const { stderr, status } = await scratch.run([...flags, "-c", "cargo new -q app; and cd app; and cargo check -q"], {
    cwd,
  });
  assert.deepEqual([stderr, status], ["", 0]);
  const mine = async (flag) => (await scratch.run([...flags, flag, "--exec", "cargo", "mine"], { cwd })).status;
  assert.deepEqual([await mine("--sandbox"), await mine("--allow-read=~/.cargo/config.toml")], [101, 0]);
}, isInstalled("cargo"));
