// Whether the login shell and the name `fish` lead to Shoal.
import { HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import { findPrograms } from "../../interp/runtime/programs.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import { type FishNames, isSameFile, OPT_OUT } from "../../startup/fish-names.ts";
import { escape } from "../../syntax/escape.ts";
import { decode } from "../../text/bytes.ts";
import { basename } from "../../text/paths.ts";
import type { Finding } from "./finding.ts";

function linesOf({ main }: Shell, path: string): string[] {
  try {
    return decode(main.files.readFile(path)).split("\n");
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return [];
  }
}

/** The one in /etc/passwd. macOS and directory services keep it elsewhere, but they set $SHELL from it. */
export function loginShell(shell: Shell): string {
  const id = String(shell.host.process.effectiveUser());
  const entry = linesOf(shell, "/etc/passwd").map((line) => line.split(":")).find((fields) => fields[2] === id);
  return (shell.host.process.os === "linux" && entry?.[6]) || shell.main.text("SHELL") || "/bin/sh";
}

export function checkLoginShell(shell: Shell, names: FishNames, login = loginShell(shell)): Finding[] {
  const fish = `${names.folder}/fish`;
  const steps = [
    ...linesOf(shell, "/etc/shells").includes(fish) ? [] : [`echo ${escape(fish)} | sudo tee -a /etc/shells`],
    `chsh -s ${escape(fish)}`,
  ];
  const isMisnamed = (path: string) => names.includes(path) && basename(path) !== "fish";
  const why = msg("Vim, uv and other programs go by the shell's name, and know only fish.");
  if (isMisnamed(login)) {
    return [{ level: "problem", text: msg("The login shell is %s", login), details: [why, ...steps] }];
  }
  const finding: Finding = names.includes(login)
    ? { level: "ok", text: msg("The login shell is Shoal: %s", login) }
    : { level: "note", text: msg("The login shell is %s", login), details: [msg("To make it Shoal:"), ...steps] };
  const variable = shell.main.text("SHELL") ?? "";
  if (!isMisnamed(variable)) return [finding];
  const details = [why, msg("Set it to %s", fish)];
  return [finding, { level: "problem", text: msg("$SHELL is %s", variable), details }];
}

export function checkFish({ main }: Shell, names: FishNames): Finding[] {
  const other = findPrograms(main, "fish").find((path) => !names.includes(path));
  const findings: Finding[] = [
    main.text(OPT_OUT)
      ? {
        level: "note",
        text: msg("$%s is set, so prompts and plugins that start fish may not get Shoal", OPT_OUT),
        details: [`set --erase ${OPT_OUT}`],
      }
      : { level: "ok", text: msg("At Shoal's prompt, fish is Shoal: %s", `${names.folder}/fish`) },
  ];
  const first = findPrograms(main, "fish")[0];
  if (other) {
    const text = isSameFile(main.files, first, other)
      ? msg("Elsewhere, fish is %s", other)
      : msg("Another fish is at %s", other);
    findings.push({ level: "note", text, details: [msg("It has universal variables and a history of its own.")] });
  }
  return findings;
}
