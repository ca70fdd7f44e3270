// fish_config browse: serves the page until Enter is pressed.
import { embeddedText } from "../../embedded/index.ts";
import { HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { findProgram } from "../../interp/runtime/programs.ts";
import { STATUS } from "../../interp/state/status.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { writeNewFile } from "../../store/safe-file.ts";
import { escape } from "../../syntax/escape.ts";
import { encode } from "../../text/bytes.ts";
import { Refusal } from "../actions.ts";
import { CHANGES } from "./changes.ts";
import { admit, newToken, respond } from "./guard.ts";
import { Session } from "./session.ts";
import { VIEWS } from "./views.ts";

const PAGES = ["colors", "prompt", "functions", "variables", "bindings", "abbreviations", "history"];
const TYPES = new Map(
  Object.entries({ html: "text/html", css: "text/css", js: "text/javascript", svg: "image/svg+xml" }),
);
const OPENERS = ["xdg-open", "wslview", "sensible-browser"];

export async function browse(call: Call, page = ""): Promise<number> {
  const { host, task } = call;
  if (!host.serveLoopback) return call.fail(msg("the web page cannot be served from a sandbox"));
  const token = newToken();
  // Requests run fish code, which must not interleave.
  let queue: Promise<unknown> = Promise.resolve();
  let session: Promise<Session> | undefined;
  const open = () => session ??= Session.open(task.shell.internalTask(task));
  const server = host.serveLoopback(async (request): Promise<Response> => {
    const path = admit(request, token, server.port);
    if (path === undefined) return respond(403, "text/plain", "Forbidden\n");
    if (!path.startsWith("api/")) return asset(path || "index.html");
    const body = await request.text();
    const response = queue.then(() => answer(task, open(), request, path.slice("api/".length), body));
    queue = response;
    return response;
  });
  const section = PAGES.find((name) => page && name.startsWith(page));
  const address = `http://127.0.0.1:${server.port}/${token}/${section ? `#${section}` : ""}`;
  let signpost: string | undefined;
  try {
    call.print(call.translate(msg("Shoal's settings are at %s", address)));
    signpost = await openBrowser(call, address);
    call.print(call.translate(msg("Press Enter to stop.")));
    call.shell.buffers.flush();
    await call.input.readRecord("\n", task.interrupt);
  } finally {
    await server.close();
    await queue;
    if (signpost && call.files.lstat(signpost)) call.files.remove(signpost);
  }
  return STATUS.ok;
}

async function asset(name: string): Promise<Response> {
  const text = await embeddedText("web", name);
  const type = TYPES.get(name.slice(name.lastIndexOf(".") + 1));
  return text !== undefined && type ? respond(200, type, text) : respond(404, "text/plain", "Not found\n");
}

async function answer(
  from: Task,
  opening: Promise<Session>,
  request: Request,
  name: string,
  body: string,
): Promise<Response> {
  const json = (status: number, value: unknown) => respond(status, "application/json", JSON.stringify(value));
  const task = from.shell.internalTask(from);
  try {
    const session = await opening;
    const view = request.method === "GET" && VIEWS.get(name);
    if (view) return json(200, await view(task, session, new URL(request.url).searchParams));
    const change = request.method === "POST" && CHANGES.get(name);
    if (!change) return json(404, { message: "Not found" });
    const { done, warning } = await change(task, JSON.parse(body) ?? {}, session);
    await task.shell.scheduler.attend(task);
    const message = [...done, ...warning ? [warning] : []].map((line) => task.translate(line)).join("\n");
    return json(200, { message, hasWarning: Boolean(warning) });
  } catch (error) {
    if (error instanceof Refusal) return json(400, { message: task.translate(error.message) });
    if (error instanceof SyntaxError) return json(400, { message: "Not JSON" });
    return json(500, { message: error instanceof Error ? error.message : String(error) });
  }
}

/**
 * Any user can read a program's arguments, so the browser is given a private file that leads on to the address.
 * Gives that file's path.
 */
async function openBrowser(call: Call, address: string): Promise<string | undefined> {
  const command = browserCommand(call.task);
  if (!command) return undefined;
  const folder = call.task.text("TMPDIR");
  const path = `${folder?.startsWith("/") ? folder : "/tmp"}/shoal-config-${newToken()}.html`;
  const page = `<!doctype html><meta http-equiv="refresh" content="0;url=${address}"><a href="${address}">Shoal</a>`;
  try {
    writeNewFile(call.files, path, encode(page));
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    call.fail(msg("cannot open a browser: %s: %s", path, error.message));
    return undefined;
  }
  const url = "file://" + path.toWellFormed().split("/").map(encodeURIComponent).join("/");
  const words = [...command, url].map((word) => escape(word)).join(" ");
  // The end of a job in a block is not announced, and the opener may end before it is disowned.
  const start = `begin; command ${words} </dev/null >/dev/null 2>&1 & builtin disown $last_pid 2>/dev/null; end`;
  await call.shell.internalTask(call.task).run(start);
  return path;
}

/** `$BROWSER` is a command with its arguments, or by an older custom several commands joined by colons. */
function browserCommand(task: Task): readonly string[] | undefined {
  const wanted = task.values("BROWSER") ?? [];
  const alternatives = wanted.length === 1 ? wanted[0].split(":").map((command) => command.split(" ")) : [];
  const defaults = task.shell.host.process.os === "darwin" ? ["open"] : OPENERS;
  return [wanted, ...alternatives, ...defaults.map((name) => [name])]
    .find(([program]) => program && findProgram(task, program))?.filter((word) => word !== "%s");
}
