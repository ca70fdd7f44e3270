import { terminalTest } from "./terminal.ts";

const past = (...commands: string[]) => commands.map((command) => `builtin history append -- '${command}'`).join("\n");
const quiet = "set -g fish_autosuggestion_enabled 0";

terminalTest(
  "a suggestion is taken by word or whole, and never runs by itself",
  { init: past("echo one two") },
  async (t) => {
    await t.gives("echo o", "> echo o‸ne two");
    await t.gives("<alt-f>", "> echo one‸ two");
    await t.gives("x", "> echo onex‸");
    await t.gives("<backspace>", "> echo one‸ two");
    await t.gives("<right>", "> echo one two‸");
    await t.gives("<ctrl-c>ECHO", "> ECHO‸ one two");
    await t.gives("<ctrl-c>echo on<enter>", "> echo on\non\n> ‸");
  },
);

terminalTest(
  "a command whose file has gone is not suggested",
  { files: { "kept.txt": "", "gone.txt": "" } },
  async (t) => {
    await t.gives("true kept.txt<enter>true gone.txt<enter>rm gone.txt; echo done<enter>", /done\n> ‸$/);
    await t.gives("<ctrl-l>true ", "> true ‸kept.txt");
    await t.gives("<ctrl-c>cat ke", "> cat ke‸pt.txt");
  },
);

terminalTest(
  "a long suggestion is cut rather than scroll the screen",
  { init: past("begin\ntrue\nfalse\ntrue\nend"), rows: 4 },
  async (t) => {
    await t.gives("<enter>beg", ">\n> beg‸in\n      true\n      false…");
  },
);

terminalTest("the arrows search by line and by word", {
  init: `${quiet}\n${past("echo apple", "true Apricot", "echo fig")}`,
}, async (t) => {
  await t.gives("ap<up>", "> true Apricot‸");
  await t.gives("<up><up>", "> echo apple‸");
  await t.gives("<down><down>", "> ap‸");
  await t.gives("<up><escape>", "> ap‸");
  await t.gives("<ctrl-c>Ap<up><up>", "> true Apricot‸");
  await t.gives("<ctrl-c>cat <alt-.>", "> cat fig‸");
  await t.gives("<alt-.><alt-.>", "> cat Apricot‸");
  await t.gives("<ctrl-c><up><shift-delete>", "> true Apricot‸");
});

terminalTest("ctrl-r pages through what matches", {
  init: `${quiet}; for n in (seq 20); builtin history append "echo $n"; end`,
  columns: 50,
}, async (t) => {
  await t.gives("<ctrl-r>", /^> echo 20\nsearch: ‸\n► echo 20 [^]*\nItems 1 to 12 of 20$/);
  await t.gives("<ctrl-r>", /^> echo 8\n[^]*\nItems 13 to 20 of 20$/);
  await t.gives("2", "> echo 20\nsearch: 2‸\n► echo 20  ► echo 12  ► echo 2");
  await t.gives("<down><shift-delete>", "> echo 2\nsearch: 2‸\n► echo 20  ► echo 2");
  await t.gives("<enter>", "> echo 2‸");
  await t.gives("<ctrl-r>zz", "> echo 2\nsearch: echo 2zz‸\n(no matches)");
  await t.gives("<escape>", "> echo 2‸");
});

const fruit =
  `${quiet}; complete eat -f -a 'apple\\tred apricot\\torange banana'; complete eat -s a -l all -d Everything
  complete eat -s b; complete many -f -a '(seq 100 199)'`;

terminalTest("Tab inserts what is certain and offers the rest", { init: fruit }, async (t) => {
  await t.gives("eat b<tab>", "> eat banana ‸");
  await t.gives("<escape>", "> eat b‸");
  await t.gives("<backspace>a<tab>", "> eat ap‸\napple  (red)  apricot  (orange)");
  await t.gives("<tab><tab>", "> eat apricot ‸\napple  (red)  apricot  (orange)");
  await t.gives("<escape>", "> eat ap‸");
  await t.gives("<ctrl-w><shift-tab>ora", "> eat apricot\nsearch: ora‸\napricot  (orange)");
  await t.gives("<enter>-<tab>", "> eat apricot -‸\n-a  --all  (Everything)  -b");
});

terminalTest("a long table unfolds and scrolls", { init: fruit }, async (t) => {
  await t.gives("many <tab>", /^> many 1‸\n100 {2}117 .*(\n.*){3}\n…and 13 more rows$/);
  await t.gives("<tab>", /\nrows 1 to 8 of 17$/);
  await t.gives("<up>", /^> many 199 ‸\n[^]*\nrows 8 to 15 of 17$/);
  await t.gives("<left>x", "> many 182 x‸");
});

terminalTest("Tab expands a wildcard, and shows control characters in names", {
  init: quiet,
  files: { "a b.txt": "", "c.txt": "", "x\x1b[31m": "", "xy": "" },
}, async (t) => {
  await t.gives(": *.txt<tab>", "> : a\\ b.txt c.txt ‸");
  await t.gives("x<tab>", /\n(x\\e\\?\[31m {2}xy|xy {2}x\\e\\?\[31m)$/);
});

terminalTest(
  "typing cancels a completion that hangs",
  { init: `${quiet}; complete slow -f -a '(sleep 600)'` },
  async (t) => {
    await t.gives("slow <tab>on", "> slow on‸");
  },
);
