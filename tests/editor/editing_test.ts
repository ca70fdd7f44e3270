import assert from "node:assert/strict";
import { terminalTest } from "./terminal.ts";

const init = "set -g fish_autosuggestion_enabled 0";

terminalTest("the Emacs keys move, cut, paste and undo", { init }, async (t) => {
  await t.gives("echo one two<alt-b>", "> echo one ‸two");
  await t.gives("<ctrl-w><ctrl-w>", "> ‸two");
  await t.gives("<ctrl-e> <ctrl-y>", "> two echo one ‸");
  await t.gives("<ctrl-a><ctrl-k>x<ctrl-y><alt-y>", "> xecho one ‸");
  await t.gives("<ctrl-z><ctrl-z>", "> x‸");
  await t.gives("<alt-/>", "> xtwo echo one ‸");
  await t.gives("<alt-t>", "> xtwo one echo‸");
  await t.gives("<ctrl-t><ctrl-a><alt-u><alt-c>", "> XTWO One ‸ech o");
  await t.gives("<ctrl-c>", "> ‸");
  await t.gives("echo $fish_killring[1]<enter>", /\necho one\n> ‸$/);
});

terminalTest("a block is indented, and runs when it is complete", { init }, async (t) => {
  await t.gives("for x in 1 2<enter>echo $x<enter>", "> for x in 1 2\n      echo $x\n      ‸");
  await t.gives("end<up>!", "> for x in 1 2\n      echo $x!‸\n  end");
  await t.gives("<enter>", "> for x in 1 2\n      echo $x!\n  end\n1!\n2!\n> ‸");
  await t.gives("<ctrl-l>echo a \\<enter>b<enter>", "> echo a \\\n      b\na b\n> ‸");
});

terminalTest("a syntax error keeps the line", {
  init: `${init}; function f -e fish_posterror; echo after; end`,
  columns: 60,
}, async (t) => {
  await t.gives("echo )<enter>", /^> echo \)\nshoal: Unexpected '\)'.*\necho \)\n {5}\^\nafter\n> echo \)‸$/);
});

terminalTest("wide and combining characters wrap and erase whole", { init, columns: 10 }, async (t) => {
  await t.gives(": a日本語e\u0301", "> : a日本\n語e\u0301‸");
  await t.gives("<backspace><left>", "> : a日本\n‸語");
  await t.gives("<ctrl-a><ctrl-d>", "> ‸ a日本語");
});

terminalTest("resizing wraps the line anew and tells the shell", { init, columns: 20 }, async (t) => {
  await t.gives("echo $COLUMNS 0123456789", "> echo $COLUMNS 0123\n456789‸");
  t.resize(40, 10);
  await t.shows(/(^|\n)> echo \$COLUMNS 0123456789‸$/);
  await t.gives("<enter>", /\n40 0123456789\n> ‸$/);
});

terminalTest("a paste runs nothing, and its control characters are shown", { init }, async (t) => {
  t.paste("  $ echo a\x1bc\r$ echo b");
  await t.shows("> echo a␛c\n  echo b‸");
  await t.gives("<ctrl-z>echo '", "> echo '‸");
  t.paste("it's \\");
  await t.gives("'<enter>", /\nit's \\\n> ‸$/);
});

terminalTest("a paste of a megabyte can be edited and run", { init }, async (t) => {
  t.paste(`count ${"123456789 ".repeat(100_000)}`);
  await t.gives("last<ctrl-w>end<ctrl-a>", /^> ‸count 123456789/);
  await t.gives("<ctrl-e><enter>", /end\n100001\n> ‸$/);
});

terminalTest("commands, errors, paths and brackets are coloured", {
  init: `${init}; set -g fish_color_command blue; set -g fish_color_builtin; set -g fish_color_error red`,
  files: { "notes.txt": "" },
}, async (t) => {
  t.type("ech");
  await t.until(() => t.screen.cell(0, 2).getFgColor() === 1);
  t.type("o notes.txt (true)<left>");
  await t.until(() => t.screen.cell(0, 2).getFgColor() === 4 && t.screen.cell(0, 7).isUnderline());
  await t.until(() => t.screen.cell(0, 17).isBold() && t.screen.cell(0, 22).isBold());
  assert.ok(!t.screen.cell(0, 18).isBold());
});

terminalTest("bindings have sequences, modes and conditions", {
  init: `${init}
    bind j,k 'commandline -i JK'
    bind -m shout ! repaint-mode
    bind -M shout '' self-insert backward-char upcase-word
    bind -M shout -m default . repaint-mode
    bind ctrl-g backward-jump and kill-line or beginning-of-line
    bind ctrl-o 'commandline -f beginning-of-line; commandline -i (commandline -C)'`,
}, async (t) => {
  await t.gives("jajk!bc.d", "> jaJKBCd‸");
  await t.gives("<ctrl-g>?x", "> jaJKBCdx‸");
  await t.gives("<ctrl-g>B<ctrl-o>", "> 0‸jaJK");
  await t.gives("<ctrl-c>set fish_sequence_key_delay_ms 10<enter><ctrl-l>j", "> j‸");
});

terminalTest("abbreviations expand on space and Enter, and can be undone", {
  init: `${init}; abbr e echo; abbr --position anywhere --set-cursor Q '"%"'`,
}, async (t) => {
  await t.gives("e ", "> echo ‸");
  await t.gives("<ctrl-z>", "> e ‸");
  await t.gives("<ctrl-c>e Q x", '> echo "x‸"');
  await t.gives("<ctrl-c>e<alt-enter>", "> echo\n  ‸");
  await t.gives("<ctrl-c>e<enter>", "> echo\n\n> ‸");
});

terminalTest("the alt keys page, comment, prefix and edit the command", {
  init: `${init}; set -gx PAGER cat; set -gx EDITOR sed -i s/old/new/; bind ctrl-g 'fish_commandline_prepend time'`,
  files: { "folder/inside": "" },
}, async (t) => {
  await t.gives("echo old<alt-p>", "> echo old‸ &| cat;");
  await t.gives("<alt-p><ctrl-g>", "> time echo old‸");
  await t.gives("<ctrl-g><alt-e>", "> echo new‸");
  await t.gives("<alt-#>", "> # echo new\n> ‸");
  await t.gives("<alt-#>", "> # echo new\n> echo new‸");
  await t.gives("<ctrl-c><ctrl-l>: folder<alt-l>", "> : folder\ninside\n> : folder‸");
});

terminalTest("a click moves the cursor", { init }, async (t) => {
  await t.gives("echo<enter>echo abc", "> echo\n\n> echo abc‸");
  t.pty.write("\x1b[<0;9;3M");
  await t.shows("> echo\n\n> echo a‸bc");
});
