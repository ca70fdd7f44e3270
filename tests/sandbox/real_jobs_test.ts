// Real toolchains work at the first try, again under what --learn wrote, and in a dry run.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { testNeeding, which } from "../support/needs.ts";
import { CAN_DRY_RUN, sh, snapshot } from "./dry-run-support.ts";
import { type Job, JOBS } from "./jobs.ts";
import { CAN_CONFINE } from "./support.ts";
import { USERS, UserScratch } from "./users.ts";

function projectFor(job: Job, user: string): UserScratch {
  const scratch = new UserScratch(user);
  // The system's toolchains come first, since the other user may not reach those of a version manager.
  scratch.env.PATH = ["/usr/bin", "/bin", ...job.needs.map((need) => dirname(which(need) ?? need))].join(":");
  for (const [name, text] of Object.entries(job.files)) scratch.write(name, text);
  if (job.setUp) sh(scratch, job.setUp);
  return scratch;
}

async function succeeds(scratch: UserScratch, job: Job, flags: string[], context = ""): Promise<string> {
  const { stdout, stderr, status } = await scratch.run([...flags, ...job.words]);
  assert.equal(status, 0, stderr + context);
  assert.match(stdout, job.output);
  assert.doesNotMatch(stderr.replace(/^added .*\n/gm, ""), /denied|not permitted|warning/i);
  return stderr;
}

for (const [title, job] of CAN_CONFINE ? Object.entries(JOBS) : []) {
  const flags = [
    ...job.preset ? [`--preset=${job.preset}`] : [],
    "--allow-read=.",
    "--allow-write=.",
    ...job.flags ?? [],
  ];
  for (const user of USERS) {
    testNeeding(job.needs, `as ${user}, at the first try: ${title}`, async () => {
      using scratch = projectFor(job, user);
      await succeeds(scratch, job, flags);
    });

    testNeeding(job.needs, `as ${user}, again and in a fresh copy under what --learn wrote: ${title}`, async () => {
      using first = projectFor(job, user);
      using second = projectFor(job, user);
      await succeeds(first, job, ["--learn=job.toml"]);
      const learned = first.read("job.toml");
      if (Deno.env.get("SHOAL_TEST_VERBOSE")) console.log(learned);
      assert.doesNotMatch(learned, /"[~/]|true/, "it grants nothing outside the project");
      if (job.preset) assert.match(learned, new RegExp(`preset = \\[[^\\]]*"${job.preset}"`));
      if (!job.runsOnce) await succeeds(first, job, ["--permissions=job.toml"], learned);
      second.write("job.toml", learned);
      await succeeds(second, job, ["--permissions=job.toml"], learned);
    });
  }

  if (!CAN_DRY_RUN) continue;
  testNeeding(job.needs, `in a dry run: ${title}`, async () => {
    using scratch = projectFor(job, "an ordinary user");
    const before = snapshot(scratch);
    assert.match(await succeeds(scratch, job, ["--dry-run", ...flags]), /^added /m);
    assert.deepEqual(snapshot(scratch), before);
  });
}
