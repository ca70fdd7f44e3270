import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { exists } from "../../tools/files.ts";
import { INPUT_FUNCTION_NAMES } from "../../src/editor/bindings/function-names.ts";
import { SIGNALS } from "../../src/host/signals.ts";
import { UNSANITIZED } from "./emulator.ts";
import { HAS_PTY } from "./pty.ts";
import { Terminal, terminalTest } from "./terminal.ts";

const init = "set -g fish_autosuggestion_enabled 0";

terminalTest("the mode, left, right and transient prompts are drawn", {
  columns: 20,
  init: `${init}; set -g fish_transient_prompt 1
    function fish_mode_prompt; set -q argv[1]; or echo '[m]'; end
    function fish_prompt; set -l last $status; set -q argv[1]; and echo '$ '; or printf '%s\\n> ' $last; end
    function fish_right_prompt; set -q argv[1]; or echo right; end`,
}, async (t) => {
  await t.gives("false", "[m]0\n> false‸        right");
  await t.gives("<enter>", "$ false\n[m]1\n> ‸             right");
  await t.gives("echo 0123456789", "$ false\n[m]1\n> echo 0123456789‸");
});

const SLOW_PROMPT = `${init}; mkfifo gate
  function fish_prompt; set -q slow; and cat gate; or echo -n 'old> '; end`;

terminalTest("a slow prompt does not hold up typing", { init: SLOW_PROMPT }, async (t) => {
  await t.gives("set slow<enter>echo hi", "old> set slow\n…/work …> echo hi‸");
  await Deno.writeTextFile(t.scratch.path("gate"), "new> ");
  await t.shows("old> set slow\nnew> echo hi‸");
  await t.gives("<enter>set -e slow; echo done<enter>", /\ndone\nold> ‸$/);
});

terminalTest(
  "a variable makes keys wait for the prompt",
  { init: `${SLOW_PROMPT}; set shoal_async_prompt 0` },
  async (t) => {
    await t.gives("set slow<enter>typed", "old> set slow\n‸");
    await Deno.writeTextFile(t.scratch.path("gate"), "new> ");
    await t.shows("old> set slow\nnew> typed‸");
    assert.equal(t.output.split("old> ").length, t.output.slice(0, t.output.indexOf("133;C")).split("old> ").length);
  },
);

terminalTest("events, titles and marks surround a command", {
  init: `${init}
    function before -e fish_preexec; echo "before $argv"; end
    function after -e fish_postexec; echo "after $status" (string match -r '^\\d+$' $CMD_DURATION | count); end
    function fish_title; echo (status current-command)\\a; end`,
}, async (t) => {
  await t.gives("false x<enter>", "> false x\nbefore false x\nafter 1 1\n> ‸");
  const wanted = [
    `\x1b]7;file://`,
    "\x1b]133;A",
    "\x1b]133;B",
    "\x1b]133;C;cmdline_url=false%20x",
    "\x1b]0;false \x1b\\",
    "\x1b]133;D;1",
  ];
  wanted.reduce((from, sequence) => {
    assert.ok(t.output.includes(sequence, from), JSON.stringify(sequence));
    return t.output.indexOf(sequence, from);
  }, 0);
  await t.gives("<ctrl-l>functions -e before after<enter><ctrl-l>echo -n bare<enter>", "> echo -n bare\nbare⏎\n> ‸");
});

terminalTest("read edits a line, masks it and stops at a length", { init }, async (t) => {
  await t.gives("read -P 'name? ' -c J a; read -s -P 'key? ' b; read -n2 -P : c<enter>", /name\? J‸$/);
  await t.gives("o<enter>secret", /name\? Jo\nkey\? ●●●●●●‸$/);
  await t.gives("<enter>xyecho $a $b $c<enter>", /\n:xy\n> echo .*\nJo secret xy\n> ‸$/);
  await t.gives("read a; echo $status<enter>", /read> ‸$/);
  await t.gives("<up><up>", /read> Jo‸$/);
  await t.gives("<ctrl-c>", /read> Jo\n1\n> ‸$/);
});

terminalTest(
  "read in a script leaves the terminal as it was",
  { args: ["-c", "read -P '? ' a; echo got $a"] },
  async (t) => {
    await t.gives("this<enter>", "? this\ngot this");
    await t.until(() => t.pty.ending);
    assert.equal(t.pty.modes, t.pty.firstModes);
  },
);

Deno.test({ name: "answers typed ahead reach each read", ignore: !HAS_PTY, ...UNSANITIZED }, async () => {
  using t = new Terminal({ args: ["-c", "read a; read b; status is-interactive-read; echo $a $b $status"] });
  await t.gives("one<enter>two<enter>", /\none two 1$/);
});

terminalTest("a binding's program gets the usual modes, and focus is told", {
  init: `${init}; function f -e fish_focus_out; commandline -i away; end
    bind ctrl-g 'commandline -i -- (stty -a | string match -r -- "-?icanon")'`,
}, async (t) => {
  await t.gives("<ctrl-g>", "> icanon‸");
  await t.until(() => t.screen.xterm.modes.sendFocusMode);
  await t.gives("\x1b[O", "> icanonaway‸");
});

terminalTest("a cancelled line stays, with the prompt that its binding asked for", {
  init: `${init}; function fish_prompt; echo "$mark> "; set -e mark; end`,
  files: {
    "~/.config/fish/functions/fish_user_key_bindings.fish": "bind ctrl-g 'set -g mark old' repaint cancel-commandline",
  },
}, async (t) => {
  await t.gives("draft<ctrl-g>", "old> draft^C\n> ‸");
});

terminalTest("a slow prompt's complaint is not overwritten", {
  init: `${SLOW_PROMPT}; function fish_right_prompt; set -q right; and cat gate >&2; end`,
}, async (t) => {
  await t.gives("set right<enter>", "old> set right\nold> ‸");
  await Deno.writeTextFile(t.scratch.path("gate"), "warning\n");
  await t.shows("old> set right\nold> warning\nold> ‸");
});

terminalTest("a breakpoint sees the function's variables until exit", {
  init:
    `${init}; function fish_breakpoint_prompt; echo 'BP '; end; function f; set -l x 1; breakpoint; echo is $x; end`,
}, async (t) => {
  await t.gives("f<enter>set x 2$x<enter>exit<enter>", "> f\nBP set x 2$x\nBP exit\nis 21\n> ‸");
});

terminalTest(
  "ctrl-z, fg and ctrl-c control a program, and exit warns of it",
  { init, columns: 80, rows: 24 },
  async (t) => {
    await t.gives("cat<enter>", "> cat\n‸");
    await t.gives("one<enter>", /one\none\n‸$/);
    await t.gives("<ctrl-z>", /has stopped\n> ‸$/);
    await t.gives("<ctrl-d>", /There are still jobs active:[^]*\d+ {2}cat\n[^]*> ‸$/);
    await t.gives("fg<enter>", /to foreground\n‸$/);
    await t.gives("two<enter>", /two\ntwo\n‸$/);
    await t.gives("<interrupt>", /> ‸$/);
    await t.gives("jobs<enter>draft", /no jobs\n> draft‸$/);
    await t.gives("<interrupt>", /no jobs\n> ‸$/);
  },
);

terminalTest("what is typed after Enter goes to the command", { init }, async (t) => {
  await t.gives("head -c 5 | tr a-z A-Z<enter>ahead", /AHEAD⏎\n> ‸$/);
});

terminalTest(
  "a job's end is told under the line being edited",
  { init: `${init}; mkfifo gate`, columns: 60 },
  async (t) => {
    await t.gives("cat gate &<enter>draft", "> cat gate &\n> draft‸");
    await Deno.writeTextFile(t.scratch.path("gate"), "");
    await t.shows(/^> cat gate &\n> draft\nshoal: Job 1, 'cat gate &' has ended\n> draft‸$/);
  },
);

for (
  const [how, end] of Object.entries({
    exit: "exit<enter>",
    "ctrl-d": "<ctrl-d>",
    exec: "exec true<enter>",
    SIGTERM: "",
  })
) {
  terminalTest(`the terminal is left as it was found after ${how}`, { init }, async (t) => {
    assert.notEqual(t.pty.modes, t.pty.firstModes);
    assert.ok(t.screen.xterm.modes.bracketedPasteMode);
    if (end) t.type(end);
    else t.pty.signal(SIGNALS.TERM);
    await t.until(() => t.pty.ending && !t.screen.xterm.modes.bracketedPasteMode);
    assert.equal(t.pty.modes, t.pty.firstModes);
  });
}

terminalTest("a terminal that answers no queries works", { init, silent: true }, async (t) => {
  await t.gives("echo $fish_terminal_color_theme<enter>", /\nunknown\n> ‸$/);
});

terminalTest("a dumb terminal gets no control sequences", { init, env: { TERM: "dumb" } }, async (t) => {
  await t.gives("echo one twoo<backspace><enter>", "> echo one two\none two\n> ‸");
  assert.ok(!t.output.includes("\x1b"));
});

terminalTest("the editor works without job control", { init, env: { SHOAL_HOST: "deno" } }, async (t) => {
  await t.gives("head -n1 | tr a-z A-Z<enter>", /A-Z\n‸$/);
  await t.gives("word<enter>", /word\nWORD\n> ‸$/);
  await t.gives("echo ho<left><backspace>g<enter>", /\ngo\n> ‸$/);
});

Deno.test(
  { name: "lines and ctrl-d typed before the shell starts are obeyed", ignore: !HAS_PTY, ...UNSANITIZED },
  async () => {
    using t = new Terminal({ init });
    await t.gives("echo early | tr a-z A-Z<enter><ctrl-d>", /\nEARLY\n/);
    await t.until(() => t.pty.ending);
  },
);

terminalTest("random keys raise no internal error", {
  init: "bind enter cancel; bind ctrl-d delete-char; builtin history append 'echo (a b) \"c\"'",
}, async (t) => {
  const functions = INPUT_FUNCTION_NAMES.filter((name) => !/^(execute|exit|delete-or-exit)$|jump(-till)?$/.test(name));
  t.scratch.write(
    "keys.fish",
    functions.map((name, at) => `bind ctrl-q,${String.fromCodePoint(0x100 + at)} ${name}`).join("\n"),
  );
  await t.gives("source keys.fish; echo bound\n", /bound\n> ‸$/);
  const call = fc.nat(functions.length - 1).map((at) => `<ctrl-q>${String.fromCodePoint(0x100 + at)}`);
  const text = fc.constantFrom(..."ab  ec/(){}'\"\\$*#日\u0301𝄞", "<alt-enter>", "<tab>", "<up>", "<ctrl-r>");
  t.type(fc.sample(fc.oneof(call, text), { seed: 6, numRuns: 1500 }).join(""));
  await t.gives("<ctrl-c><ctrl-l>echo survived\n", /\nsurvived\n> ‸$/);
  assert.doesNotMatch(t.output, /internal error.*/);
});

terminalTest("a function whose loading Enter cut short is loaded for the next prompt", {
  files: {
    "~/.config/fish/functions/slow.fish": `
      if not set -q tried
          set -g tried
          true >loading
          while true; end
      end
      function slow; echo loaded; end`,
  },
  init: "function fish_title; slow; end",
}, async (t) => {
  await t.until(() => exists(t.scratch.path("loading")));
  t.type("<enter>");
  await t.until(() => t.output.includes(";loaded"));
  await t.shows(">\n> ‸");
  assert.doesNotMatch(t.output, /Unknown/);
});
