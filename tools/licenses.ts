// The notices that must travel with a bundle.
import { join } from "node:path";
import { filesUnder, ROOT } from "./files.ts";
import { type Package, packageOf } from "./packages.ts";

const RULE = `\n${"-".repeat(78)}\n`;

function noticeOf({ folder, name, version, license }: Package): string {
  const file = filesUnder(folder).find((path) => /^(licen[cs]e|copying)[^/]*$/i.test(path));
  return `${name} ${version} (${license})\n\n${file ? Deno.readTextFileSync(join(folder, file)) : ""}`;
}

/** Shoal's licence, then that of each package that gave one of the modules. */
export function licenses(modules: readonly string[]): string {
  const packages = modules.filter((path) => path.startsWith("/") && !path.startsWith(`${ROOT}/src/`)).map(packageOf)
    .filter((found) => !!found).filter(({ folder }) => !`${ROOT}/`.startsWith(`${folder}/`));
  const notices = [...new Map(packages.map((found) => [found.folder, found])).values()].map(noticeOf).sort();
  return [`Shoal\n\n${Deno.readTextFileSync(join(ROOT, "LICENSE"))}`, ...notices].join(RULE);
}

/** Added where the runtime ships too. Its terms are MIT, as ours are. */
export function runtimeNotice(): string {
  const terms = Deno.readTextFileSync(join(ROOT, "LICENSE")).replace(/^Copyright.*/m, "Copyright the Deno authors");
  return `${RULE}Deno ${Deno.version.deno} (MIT)\n\n${terms}
Deno holds V8 (BSD-3-Clause) and other libraries. Their notices are with its source, at
https://github.com/denoland/deno/tree/v${Deno.version.deno}
`;
}
