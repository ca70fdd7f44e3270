import { terminalTest } from "./terminal.ts";

const init = "set -g fish_autosuggestion_enabled 0; abbr g git";

terminalTest("Enter goes on until the end word, and the history keeps the document whole", { init }, async (t) => {
  await t.gives("cat <<END<enter>", "> cat <<END\n  ‸");
  await t.gives("g it's<enter>", "> cat <<END\n  g it's\n  ‸");
  t.paste("\\ $ a");
  await t.gives("<backspace><backspace><backspace>b<enter>END<enter>", /\n {2}END\ng it's\n\\ b\n> ‸$/);
  await t.gives("<ctrl-l><up>", "> cat <<END\n  g it's\n  \\ b\n  END‸");
});
