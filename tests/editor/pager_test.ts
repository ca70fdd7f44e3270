import { terminalTest } from "./terminal.ts";

terminalTest("descriptions start in one column, and the suggestion stays", {
  init: String.raw`function z; end
    complete z -f -a 'alpha\tfirst b\t"the second" long-long-label c\t"one that is too long to line up"'`,
}, async (t) => {
  await t.gives(
    "z <tab>",
    "> z ‸alpha\nalpha            (first)\nb                (the second)\nc      (one that is too long to line up)\nlong-long-label",
  );
});

const init = "mkfifo gate; function z; end; complete z -f -a '(commandline -ct | string match -q a; and cat gate)'";
/** Suggestions would read the pipe too. */
const SLOW = { init: `${init}; set fish_autosuggestion_enabled 0` };

terminalTest("a slow completion says that it is working, and then completes", SLOW, async (t) => {
  await t.gives("z a<tab>", "> z a‸\ncompleting…");
  await Deno.writeTextFile(t.scratch.path("gate"), "answer\n");
  await t.shows("> z answer ‸");
});

terminalTest("keys show during a slow completion, and cancel it", SLOW, async (t) => {
  await t.gives("z a<tab>bc", "> z abc‸");
  await t.gives("<ctrl-u>z a<tab>", "> z a‸\ncompleting…");
  await t.gives("<backspace>", "> z ‸");
});

terminalTest("text typed after Tab shows while the completion is still running", {
  init: `function z; end; set fish_autosuggestion_enabled 0
    complete z -f -a '(while not test -e go; end; echo answer)'`,
}, async (t) => {
  await t.gives("z a<tab>next", /^> z anext‸/);
  t.scratch.write("go", "");
  // On a busy machine the keys may have cancelled it by now.
  await t.shows(/^> z (answer |a)next‸$/);
});
