// The user's name and address, taken from git's settings without running git and without showing the rest.
import { type Folder, orUndefined } from "../../host/host.ts";
import { decodeSavedText } from "../../text/bytes.ts";
import { dirname, joinPath } from "../../text/paths.ts";

const KEPT = ["user.name", "user.email", "init.defaultbranch"];
/** As deep as git follows includes. */
const DEEPEST = 10;
const SECTION = /\s*\[([\w.-]+)(?:\s+"((?:[^"\\\n]|\\.)*)")?\]/y;
const SETTING = /\s*([A-Za-z][\w-]*)[ \t]*=[ \t]*((?:"(?:[^"\\\n]|\\[^])*"|[^"\\\n#;]|\\[^])*)/y;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "", n: "\n", t: "\t", b: "\b" };

interface Setting {
  /** `section.name`, in lower case. */
  readonly key: string;
  readonly subsection: string | undefined;
  readonly value: string;
}

function* settingsIn(text: string): Generator<Setting> {
  let section = "", subsection: string | undefined;
  for (let at = 0; at < text.length;) {
    SECTION.lastIndex = SETTING.lastIndex = at;
    const header = SECTION.exec(text), setting = header ? null : SETTING.exec(text);
    if (header) [, section, subsection] = header;
    if (setting) {
      const value = setting[2].trimEnd().replace(/\\([^])|"/g, (_, escaped = "") => ESCAPES[escaped] ?? escaped);
      yield { key: `${section}.${setting[1]}`.toLowerCase(), subsection, value };
    }
    const found = header ?? setting;
    at = found ? at + found[0].length : text.indexOf("\n", at) + 1 || text.length;
  }
}

/** Whether a condition such as `gitdir:~/work/` holds for a repository in `start`. Other kinds never do. */
function holds(condition: string, start: string, locate: (path: string) => string): boolean {
  const [, ignoresCase, given] = /^gitdir(\/i)?:(.+)/.exec(condition) ?? [];
  if (given === undefined) return false;
  const anchored = /^[~.]?\//.test(given) ? locate(given.replace(/^\.\//, "")) : `**/${given}`;
  const wildcards: Record<string, string> = { "**/": "(.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };
  const pattern = anchored.replace(/\/$/, "/**").replace(
    /\*\*\/?|./gs,
    (part) => wildcards[part] ?? RegExp.escape(part),
  );
  const matcher = new RegExp(`^${pattern}$`, ignoresCase ? "is" : "s");
  for (let place = start; place !== "/"; place = dirname(place)) if (matcher.test(`${place}/.git`)) return true;
  return false;
}

/** The files of the user's own settings, in the order in which git reads them. */
function gitSettingsFiles(environment: ReadonlyMap<string, string>): string[] {
  const chosen = environment.get("GIT_CONFIG_GLOBAL"), home = environment.get("HOME");
  const config = environment.get("XDG_CONFIG_HOME") || home && `${home}/.config`;
  return chosen ? [chosen] : [...config ? [`${config}/git/config`] : [], ...home ? [`${home}/.gitconfig`] : []];
}

/** The text of a settings file that has only the name, the address and the name of a first branch, and its sources. */
export function gitIdentity(
  folder: Folder,
  environment: ReadonlyMap<string, string>,
): { text: string; files: string[] } {
  const found = new Map<string, string>(), files: string[] = [], start = folder.realPath(".");
  const read = (file: string, depth: number): void => {
    const bytes = depth < DEEPEST && folder.stat(file)?.kind === "file" && orUndefined(() => folder.readFile(file));
    files.push(file);
    const locate = (path: string) =>
      path.startsWith("~/") ? environment.get("HOME") + path.slice(1) : joinPath(dirname(file), path);
    for (const { key, subsection, value } of settingsIn(bytes ? decodeSavedText(bytes) : "")) {
      if (KEPT.includes(key) && subsection === undefined) found.set(key, value);
      if (key === "include.path" || key === "includeif.path" && holds(subsection ?? "", start, locate)) {
        read(locate(value), depth + 1);
      }
    }
  };
  for (const file of gitSettingsFiles(environment)) read(file, 0);
  const text = [...found].map(([key, value]) => {
    const [section, name] = key.split(".");
    return `[${section}]\n\t${name} = "${value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`;
  }).join("");
  return { text, files };
}
