import { colorize, toHtml } from "../highlight/colorize.ts";
import { HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../interp/builtin/call.ts";
import { declareOptions, type Parsed } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { dumpTree } from "../syntax/dump.ts";
import { NESTING_LIMIT } from "../syntax/features.ts";
import { format } from "../syntax/format.ts";
import { indent, isTooDeep, unindent } from "../syntax/indentation.ts";
import { parse } from "../syntax/parser.ts";
import { decode, decodeSavedText, encode } from "../text/bytes.ts";

const options = declareOptions({
  write: { short: "w", help: "Rewrite the files in place" },
  "no-indent": { short: "i", help: "Put one job on each line, without indentation" },
  "only-indent": { help: "Indent each line and change nothing else" },
  "only-unindent": { help: "Remove indentation and change nothing else" },
  check: { short: "c", help: "Name the files that would change, and count them in the status" },
  version: { short: "v", help: "Print the version" },
  ansi: { help: "Color the output for a terminal" },
  html: { help: "Print HTML with a class for each color" },
  "dump-parse-tree": { help: "Print the syntax tree on standard error" },
});

type Flags = Parsed<typeof options.table>["flags"];

const LARGEST_STATUS = 255;

export const builtin: Builtin = {
  summary: "Indent and tidy fish code",
  options,
  async run(call) {
    const { flags, operands } = call.parse(options);
    if (flags.version) {
      call.print(call.translate(msg("%s, version %s", "fish_indent", call.task.text("version") ?? "")));
      return 0;
    }
    if (operands.length === 0) return await formatInput(call, flags);
    let changed = 0;
    for (const path of operands) {
      try {
        if (await formatFile(call, flags, path)) changed++;
      } catch (error) {
        if (!(error instanceof HostError)) throw error;
        call.warn(msg('Opening "%s" failed: %s', path, describe(error)));
        return STATUS.failure;
      }
      await call.task.yieldIfDue();
      if (call.task.interrupt.signal) break;
    }
    return flags.check ? Math.min(changed, LARGEST_STATUS) : 0;
  },
};

async function formatInput(call: Call, flags: Flags): Promise<number> {
  if (flags.write) {
    call.warn(msg("Expected file path to read/write for -w:\n\n $ %s -w foo.fish", "fish"));
    return STATUS.failure;
  }
  if (call.input.isClosed) return call.fail(msg("stdin is closed"));
  const original = await call.readAll();
  if (call.task.interrupt.signal) return STATUS.failure;
  const tidy = layOut(call, flags, decodeSavedText(encode(original)));
  if (flags.check) return tidy === original ? 0 : 1;
  show(call, flags, tidy);
  return 0;
}

/** Returns whether the file was untidy. */
async function formatFile(call: Call, flags: Flags, path: string): Promise<boolean> {
  const bytes = call.files.readFile(path);
  const tidy = layOut(call, flags, decodeSavedText(bytes));
  const differs = tidy !== decode(bytes);
  if (flags.check) {
    if (differs) call.err.write(path + "\n");
  } else if (!flags.write) show(call, flags, tidy);
  else if (differs) {
    // In place, so that links, owner and permissions stay as they are.
    const file = await call.files.open(path, "write");
    try {
      await file.write(encode(tidy));
    } finally {
      file.close();
    }
  }
  return differs;
}

function layOut(call: Call, flags: Flags, source: string): string {
  const features = call.shell.features.syntax;
  if (isTooDeep(source, features)) throw new Failure(msg("Nesting is deeper than %d levels", NESTING_LIMIT));
  if (flags["dump-parse-tree"]) call.err.write(dumpTree(parse(source, features)));
  if (flags["only-indent"]) return indent(source, features);
  if (flags["only-unindent"]) return unindent(source, features);
  return format(source, { features, indent: !flags["no-indent"] });
}

function show(call: Call, flags: Flags, text: string): void {
  if (flags.html) call.out.write(toHtml(text, call.shell.features.syntax));
  else call.out.write(flags.ansi ? colorize(call.task, text) : text);
}

const ERROR_NUMBERS: Readonly<Record<string, number>> = { EPERM: 1, ENOENT: 2, EACCES: 13, ENOTDIR: 20, EISDIR: 21 };

function describe({ code, message }: HostError): string {
  return Object.hasOwn(ERROR_NUMBERS, code) ? `${message} (os error ${ERROR_NUMBERS[code]})` : message;
}
