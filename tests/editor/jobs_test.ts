import assert from "node:assert/strict";
import { terminalTest } from "./terminal.ts";

const init = "set -g fish_autosuggestion_enabled 0";

terminalTest("only a job typed at the top level is announced", {
  init: `${init}; function starts; command true &; end; function fish_job_summary; echo notice $argv[3..4]; end`,
}, async (t) => {
  await t.gives("starts; wait; command false &; wait<enter>", /\nnotice command false & ENDED\n> ‸$/);
  assert.doesNotMatch(t.output, /notice command true/);
});

terminalTest("a program fed by a function stops, and later gets all of its input", {
  init: `${init}; function rows; seq 100000; end; function fish_job_summary; echo $argv[4]; end`,
}, async (t) => {
  await t.gives("rows | sh -c 'kill -STOP $$; wc -l'<enter>", /\nSTOPPED\n> ‸$/);
  await t.gives("fg<enter>", /\n100000\n> ‸$/);
});

terminalTest("ctrl-z suspends a pipeline as one job, with nothing of its function's output lost", {
  init:
    `${init}; mkfifo gate; function rows; seq 200000; echo last; end; function fish_job_summary; echo $argv[4]; end`,
}, async (t) => {
  // Only a pipeline that starts with a program is a process group, and the kernel stops no other under this shell.
  await t.gives("command true | rows | sh -c 'read a; echo go; read a <gate; wc -l'<enter>", /\ngo\n‸$/);
  await t.gives("<ctrl-z>", /STOPPED\n> ‸$/);
  await t.gives("jobs | count; fg<enter>", /\n1\nSend job[^]*\n‸$/);
  await Deno.writeTextFile(t.scratch.path("gate"), "\n");
  await t.shows(/\n200000\n> ‸$/);
});

// The program itself says that it runs, since ctrl-z must not come while it is being started; see docs/limits.md.
terminalTest("a function typed with & is a job that can be brought forward, stopped and killed", {
  init: `${init}; mkfifo gate; function f; set -g ran; read a <gate; sh -c 'echo going; exec sleep 100'; end
    function fish_job_summary; echo $argv[3..4]; end`,
}, async (t) => {
  await t.gives("f &; jobs -c; fg<enter>", /\nf\nSend job 1 \(f &\) to foreground\n‸$/);
  await Deno.writeTextFile(t.scratch.path("gate"), "\n");
  await t.shows(/\ngoing\n‸$/);
  await t.gives("<ctrl-z>", /f & STOPPED\n> ‸$/);
  await t.gives("bg; kill %1; wait; set -q ran; or echo apart<enter>", /f & SIGTERM\napart\n> ‸$/);
});
