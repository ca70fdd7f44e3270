// IP addresses as text. Each has one spelling here, so that equal addresses are equal strings.

function formatV6(bytes: Uint8Array): string {
  const groups = Array.from({ length: 8 }, (_, index) => (bytes[index * 2] << 8 | bytes[index * 2 + 1]).toString(16));
  // The URL parser knows which run of zeros to leave out.
  return new URL(`http://[${groups.join(":")}]`).hostname.slice(1, -1);
}

/** Takes 4 or 16 bytes. An IPv4 address inside an IPv6 one is given as the former, since it leads to the same host. */
export function formatAddress(bytes: Uint8Array): string {
  const isMapped = bytes.length === 16 && bytes.subarray(0, 12).every((byte, index) => byte === (index < 10 ? 0 : 255));
  return bytes.length === 4 || isMapped ? bytes.subarray(-4).join(".") : formatV6(bytes);
}

/** Undefined unless the text is an address. */
export function normalizeAddress(text: string): string | undefined {
  if (/^(0|[1-9]\d{0,2})(\.(0|[1-9]\d{0,2})){3}$/.test(text)) {
    return text.split(".").every((part) => Number(part) < 256) ? text : undefined;
  }
  const short = /^[\da-f:.]+$/i.test(text) ? URL.parse(`http://[${text}]`)?.hostname.slice(1, -1) : undefined;
  const mapped = short && /^::ffff:(\w+):(\w+)$/.exec(short);
  if (!mapped) return short;
  return mapped.slice(1).flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 255]).join(".");
}

export function isLoopback(address: string): boolean {
  return address === "::1" || /^127\.[\d.]+$/.test(address);
}

/** To listen there is to listen on every address. */
export function isWildcard(address: string): boolean {
  return address === "::" || address === "0.0.0.0";
}

/** As a URL has it, with brackets around an IPv6 address. */
export function joinHostAndPort(host: string, port: number | string): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}
