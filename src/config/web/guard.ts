// Decides who may talk to the page's server, which can read and change the user's shell.

export function newToken(): string {
  return [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The path below the token, or undefined if the request must be refused. */
export function admit(request: Request, token: string, port: number): string | undefined {
  // A page from elsewhere can point a name of its own at 127.0.0.1, but cannot forge these headers.
  const host = request.headers.get("host");
  const origin = request.headers.get("origin");
  if (host !== `127.0.0.1:${port}` && host !== `localhost:${port}`) return undefined;
  if (origin !== `http://${host}` && (origin !== null || request.method !== "GET")) return undefined;
  const path = URL.parse(request.url)?.pathname ?? "";
  const prefix = `/${token}/`;
  let difference = 0;
  // Every character is compared, so that the time taken tells nothing about the token.
  for (let at = 0; at < prefix.length; at++) difference |= prefix.charCodeAt(at) ^ path.charCodeAt(at);
  return difference === 0 ? path.slice(prefix.length) : undefined;
}

export function respond(status: number, type: string, body: string): Response {
  return new Response(body, {
    status,
    headers: {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
      "referrer-policy": "same-origin",
      "x-content-type-options": "nosniff",
      "cache-control": "no-store",
    },
  });
}
