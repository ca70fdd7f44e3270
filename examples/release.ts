// A release script: `deno run -A release.ts VERSION`, at the top of a git repository with a deno.json.
// It sets the version, writes the notes, packs the files, commits and tags. Every step runs in a sandbox.
import { $, RunError } from "@shoal/shoal";

const sh = $({
  strict: true,
  throws: true,
  permissions: { preset: "git", read: ["."], write: ["."], run: ["gzip", "mkdir", "sha256sum"] },
});

async function release(version: string): Promise<void> {
  if (await sh`git status --porcelain`.text()) throw new RangeError("Commit your changes first");
  if (await sh`git tag --list v${version}`.text()) throw new RangeError(`v${version} has been released`);

  // There is no tag before the first release, so this one may fail.
  const previous = await sh({ throws: false })`git describe --tags --abbrev=0`;
  const range = previous.status === 0 ? `${previous.stdout.trim()}..HEAD` : "HEAD";
  const notes = [`Release ${version}`, ""];
  for await (const subject of sh`git log --reverse --format=%s ${range}`.lines()) notes.push(`- ${subject}`);

  const manifest = { ...await sh`git show HEAD:deno.json`.json<object>(), version };
  await Deno.writeTextFile("deno.json", `${JSON.stringify(manifest, null, 2)}\n`);
  await sh({ stdin: notes.join("\n") })`
    git commit --quiet --allow-empty --file=- deno.json
    git tag v${version}`;

  await sh({ inherit: true })`
    mkdir -p dist
    git archive v${version} | gzip >dist/${version}.tar.gz
    sha256sum dist/${version}.tar.gz`;
}

try {
  if (!/^\d+\.\d+\.\d+$/.test(Deno.args[0])) throw new RangeError("Give a version, such as 1.2.3");
  await release(Deno.args[0]);
} catch (error) {
  if (!(error instanceof RunError || error instanceof RangeError)) throw error;
  console.error(error.message);
  Deno.exit(1);
}
