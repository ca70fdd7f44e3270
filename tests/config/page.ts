// A running `fish_config browse`, with a stand-in browser that records its arguments.
import { encode } from "../../src/text/bytes.ts";
import { Scratch, waitFor } from "../support/shell.ts";

export class ServedPage {
  readonly scratch = new Scratch();
  address = "";
  output = "";
  #child!: Deno.ChildProcess;
  #ended!: Promise<unknown>;

  /** `after` runs in the same shell once the page is closed. */
  static async start(before = "", after = "", files: Record<string, string> = {}, env = {}): Promise<ServedPage> {
    const page = new ServedPage();
    const { scratch } = page;
    for (const [name, content] of Object.entries(files)) scratch.write(name, content);
    const BROWSER = scratch.write("browser", '#!/bin/sh\necho "$@" >opening; mv opening opened\n', 0o755);
    const child = page.#child = scratch.spawn(["-c", `${before}\nfish_config\n${after}`], { env: { BROWSER, ...env } });
    const collect = async (stream: ReadableStream<Uint8Array>) => {
      for await (const chunk of stream) page.output += new TextDecoder().decode(chunk);
    };
    page.#ended = Promise.all([collect(child.stdout), collect(child.stderr), child.status]);
    await waitFor("the server", () => page.output.includes("Press Enter"));
    page.address = /http:\S+/.exec(page.output)![0];
    await waitFor("the browser", () => [...Deno.readDirSync(scratch.cwd)].some(({ name }) => name === "opened"));
    return page;
  }

  post(path: string, body: unknown, origin = new URL(this.address).origin): Promise<Response> {
    return fetch(`${this.address}api/${path}`, { method: "POST", body: JSON.stringify(body), headers: { origin } });
  }

  async get(path: string) {
    return await (await fetch(`${this.address}api/${path}`)).json();
  }

  /** Presses Enter, and gives what the shell printed after that. */
  async stop(): Promise<string> {
    if (!this.#child.stdin.locked) await ReadableStream.from([encode("\n")]).pipeTo(this.#child.stdin).catch(() => {});
    await this.#ended;
    return this.output.split("to stop.\n")[1];
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop();
    this.scratch[Symbol.dispose]();
  }
}
