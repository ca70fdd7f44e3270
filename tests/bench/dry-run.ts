// What --dry-run adds to a sandboxed script that changes three files, in a small folder and in large ones.
import { Scratch, SHOAL } from "../support/shell.ts";
import { printRow, sideBySide } from "./measure.ts";

const TREES = { "100 files": [100, 10], "100,000 files": [100_000, 1000], "the same, flat": [100_000, 1] };
const script = "echo more >>0/0; echo new >0/new; cp 0/new 0/gone; rm 0/gone";

printRow("folder", "sandbox", "--dry-run", "more");
for (const [name, [files, folders]] of Object.entries(TREES)) {
  using scratch = new Scratch();
  for (let file = 0; file < files; file++) scratch.write(`${file % folders}/${file}`, "");
  const command = [SHOAL, "--allow-read=.", "--allow-write=.", "--allow-run=cp,rm"];
  const commands = [[...command, "-c", script], [...command, "--dry-run", "-c", script]];
  const [plain, dry] = sideBySide(scratch, commands, { rounds: 15 });
  printRow(name, ...[plain.ms, dry.ms, dry.ms - plain.ms].map((ms) => `${ms.toFixed(0)} ms`));
}
