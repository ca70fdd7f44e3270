// `--learn`: runs a trusted job with everything allowed, and writes down what it needed.
import { type Descriptor, type Folder, type Host, HostError } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { PRESET_NAMES } from "../../interp/builtin/sandbox-flags.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import { STATUS } from "../../interp/state/status.ts";
import { encode } from "../../text/bytes.ts";
import { basename, dirname, joinPath } from "../../text/paths.ts";
import { asText } from "../explanation.ts";
import { GrantError, type Grants, isPath, NO_GRANTS } from "../grants.ts";
import type { EnclosedHost } from "../host.ts";
import { type EnclosureRequest, prepareHost } from "../prepare.ts";
import { loadPresets } from "../presets/expand.ts";
import { destinationOf } from "../real-paths.ts";
import { readPermissionsFile, type Settings } from "../settings.ts";
import { type Circumstances, conclude } from "./conclude.ts";
import { Recording } from "./record.ts";
import { permissionsText } from "./toml.ts";

const EVERYTHING: Grants = {
  ...NO_GRANTS,
  preset: PRESET_NAMES,
  read: true,
  write: true,
  run: true,
  net: true,
  env: true,
};
/** Settings that promise some protection do not go with a run that has none. */
const COMPATIBLE: readonly string[] = ["grants", "learn", "timeout", "audit"];

async function checkRequest(settings: Settings, folder: Folder, path: string): Promise<void> {
  const { grants = NO_GRANTS } = settings;
  const clash = Object.entries(settings).find(([key, value]) => value && !COMPATIBLE.includes(key))?.[0] ??
    (["deny-read", "deny-write"] as const).find((key) => grants[key].length > 0);
  if (clash) throw new GrantError(msg("--learn runs the job unconfined, so it cannot go with --%s", clash));
  if (!folder.canAccess(dirname(path), "write")) throw new GrantError(msg("--learn cannot write '%s'", path));
  // `--learn job.fish` takes the script for the file to write.
  const isReplaceable = !folder.stat(path) || folder.stat(path)!.kind === "file" &&
      await readPermissionsFile(path, folder, { folder: "/", home: undefined }).then(() => true, () => false);
  if (!isReplaceable) throw new GrantError(msg("--learn will not replace '%s', which is not a permissions file", path));
}

function replaceFile(folder: Folder, path: string, text: string, permissions: number): void {
  const temporary = joinPath(dirname(path), `.${basename(path)}.${crypto.randomUUID().slice(0, 8)}`);
  const file = folder.open(temporary, "create", folder.stat(path)?.permissions ?? permissions) as Descriptor;
  try {
    file.write(encode(text));
    folder.rename(temporary, path);
  } catch (error) {
    folder.remove(temporary);
    throw error;
  } finally {
    file.close();
  }
}

export class Lesson {
  readonly #recording = new Recording();

  private constructor(
    readonly host: EnclosedHost,
    private readonly outer: Host,
    private readonly path: string,
    private readonly given: Grants,
    private readonly circumstances: Circumstances,
  ) {}

  static async prepare(outer: Host, settings: Settings, request: EnclosureRequest): Promise<Lesson> {
    const { folder, environment, scriptFile } = request, path = destinationOf(folder, settings.learn!);
    await checkRequest(settings, folder, path);
    const { host } = await prepareHost(outer, { ...request, grants: EVERYTHING, watchOnly: true });
    const { scratch, confinement, programsRefused } = host.sandbox!;
    if (!confinement) {
      host.close();
      throw new GrantError(msg("--learn cannot watch programs here: %s", programsRefused!.values[0]));
    }
    const presets = await loadPresets(PRESET_NAMES, folder, environment), code = outer.process.arguments().join(" ");
    const real = (entries: true | readonly string[], follows = true) =>
      entries === true || entries.map((entry) => isPath(entry) ? destinationOf(folder, entry, follows) : entry);
    const { read, write, run, ...others } = settings.grants ?? NO_GRANTS;
    const given = { ...others, read: real(read), write: real(write), run: real(run, false) };
    return new Lesson(host, outer, path, given, { folder, environment, scratch, scriptFile, code, presets });
  }

  record(): void {
    const { policy, oversight } = this.host.sandbox!;
    policy.onUse = (need, target) => this.#recording.noteShell(need, target);
    oversight.judge = (attempt) => (this.#recording.note(attempt), true);
  }

  /** For the command line. Call after all else has hooked itself into the host. */
  watch(shell: Shell): void {
    const { host } = this, { beforeExit } = host;
    const say = (words: Message) => {
      const line = shell.main.translate(msg("%s: %s", shell.options.name, words));
      this.outer.inherited().get(2)?.write(encode(`${line}\n`));
    };
    say(msg("learning: the job runs unconfined, and can do all that you can"));
    this.record();
    host.beforeExit = () => {
      const isCutShort = shell.activity.endingSignal || !shell.options.isInteractive && shell.main.interrupt.signal;
      const isWritten = !isCutShort && this.write(say, shell.main.status);
      if (isCutShort) say(msg("the job was cut short, so '%s' was not written", asText(this.path)));
      beforeExit();
      if (isCutShort || isWritten) return;
      host.release("leave");
      this.outer.exit(STATUS.failure);
    };
  }

  /** @param code Searched for the names of variables. */
  write(say: (words: Message) => void, status: number, code: string = this.circumstances.code): boolean {
    const { folder, environment } = this.circumstances, home = environment.get("HOME"), shown = asText(this.path);
    try {
      const needs = conclude(this.#recording, { ...this.circumstances, code });
      const places = {
        base: dirname(this.path),
        start: folder.realPath("."),
        home: home && destinationOf(folder, home),
      };
      // The program of --exec is among these, and may be part of a preset.
      const run = this.given.run === true || this.given.run.filter((entry) => !this.#recording.started.has(entry));
      const given = { ...this.given, run };
      replaceFile(folder, this.path, permissionsText(needs, given, places), 0o666 & ~this.outer.process.umask);
      for (const socket of needs.sockets.keys()) {
        say(msg("the job used the socket '%s', which no grant opens", asText(socket)));
      }
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      say(msg("%s: %s", shown, error.words ?? error.message));
      return false;
    }
    say(
      status === 0 ? msg("wrote '%s'", shown) : msg("wrote '%s', but the job failed, so it may be incomplete", shown),
    );
    return true;
  }
}
