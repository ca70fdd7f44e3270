// From a shell's options to the host that it runs on.
import type { Folder, Host } from "../host/host.ts";
import { Asking, type Question } from "../sandbox/asking.ts";
import { type AuditLog, openAuditLog } from "../sandbox/audit.ts";
import type { InnerRun } from "../sandbox/dry-run/inside.ts";
import { mergeGrants, parseGrants, parsePath } from "../sandbox/grants.ts";
import type { EnclosedHost } from "../sandbox/host.ts";
import type { Lesson } from "../sandbox/learn/index.ts";
import { type Limits, limitsFor, parseSize } from "../sandbox/limits.ts";
import { prepareHost } from "../sandbox/prepare.ts";
import { naming, readPermissionsFile, type Settings } from "../sandbox/settings.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import { pathOf } from "./options.ts";
import type { Options } from "./types.ts";

export interface Enclosure {
  readonly host: EnclosedHost;
  /** Where the shell starts, as seen from outside the sandbox. The host closes it. */
  readonly folder: Folder;
  readonly settings: Settings;
  readonly limits: Limits | undefined;
  readonly log: AuditLog | undefined;
  readonly lesson: Lesson | undefined;
}

export interface Circumstances {
  /** For `exec`. */
  readonly program?: string;
  /** In the inner process of a dry run, which is sent its settings. */
  readonly dryRun?: InnerRun;
}

export function cannotStart(path: string, cause: unknown): Error {
  return new Error(`Cannot start in '${path}': ${(cause as Error).message}`, { cause });
}

export function enterFolder(host: Host, cwd: Options["cwd"] = "."): Folder {
  const path = pathOf(cwd), from = path.startsWith("/") ? host.rootFolder() : host.startingFolder();
  try {
    return from.enter(path);
  } catch (cause) {
    throw cannotStart(path, cause);
  } finally {
    from.close();
  }
}

/** What a permissions file asks of the command line's user must be asked of the API's by an option. */
function checkFile(file: Settings, path: string, { dryRun, onPermission }: Options): void {
  const lacking = (key: string, option: string) => new TypeError(`'${key}' in '${path}' needs the option '${option}'`);
  if (file.ask && !onPermission) throw lacking("ask", "onPermission");
  for (const key of ["dry-run", "review"] as const) if (file[key] && !dryRun) throw lacking(key, "dryRun");
}

/** As with the flags, an option wins over the permissions file. */
export async function settingsFor(host: Host, folder: Folder, options: Options, program?: string): Promise<Settings> {
  const { permissions, maxMemory, explain } = options;
  const origin = {
    // A shell with no sandbox may start where Deno's own flags let it see nothing.
    get folder() {
      return folder.realPath(".");
    },
    home: host.process.environment().get("HOME"),
  };
  const place = (path: string | URL | undefined) => path === undefined ? path : parsePath(pathOf(path), origin);
  let granted: Settings;
  if (typeof permissions === "string" || permissions instanceof URL) {
    granted = await readPermissionsFile(place(permissions)!, folder, origin);
    checkFile(granted, pathOf(permissions), options);
  } else granted = { grants: permissions && parseGrants(permissions, origin) };
  const given: Settings = {
    "grants": granted.grants && mergeGrants(granted.grants, parseGrants({ run: program && [program] }, origin)),
    "ask": options.onPermission && true,
    "audit": place(options.audit),
    "dry-run": options.dryRun,
    "learn": place(options.learn),
    "max-memory": maxMemory === undefined ? undefined : parseSize(maxMemory),
    "max-processes": options.maxProcesses,
    "no-explain": explain === undefined ? undefined : !explain,
    "unconfined-programs": options.unconfinedPrograms,
  };
  return Object.assign(granted, Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)));
}

export async function enclose(
  outer: Host,
  options: Options,
  { program, dryRun }: Circumstances,
  ask: (question: Question) => MaybePromise<boolean>,
): Promise<Enclosure> {
  const folder = enterFolder(outer, options.cwd);
  let host: EnclosedHost | undefined;
  try {
    const settings = dryRun?.settings ?? await settingsFor(outer, folder, options, program);
    const limits = limitsFor({ maxMemory: settings["max-memory"], maxProcesses: settings["max-processes"] }, false);
    const request = {
      grants: settings.grants,
      folder,
      environment: outer.process.environment(),
      overrides: options.env,
      unconfinedPrograms: settings["unconfined-programs"] ?? false,
      noExplain: settings["no-explain"],
      asking: settings.ask ? new Asking(ask, !dryRun) : undefined,
      limits,
      usesProcessStreams: options.inherit ?? false,
    };
    const lesson = settings.learn === undefined
      ? undefined
      : await (await import("../sandbox/learn/index.ts")).Lesson.prepare(outer, settings, request);
    const enclosed = host = lesson?.host ?? (await prepareHost(outer, request)).host, { audit } = settings;
    const log = audit === undefined ? undefined : await naming(audit, () => {
      const { from, path } = dryRun?.realLog ?? { from: folder, path: audit };
      return openAuditLog(from, path, enclosed.sandbox!.policy, outer.process.umask);
    });
    dryRun?.begin(host.sandbox!);
    await limits?.start(outer, (pid) => enclosed.owns(pid));
    return { host, folder, settings, limits, log, lesson };
  } catch (error) {
    (host ?? folder).close();
    throw error;
  }
}
