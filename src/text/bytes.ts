// Text is any bytes: those that are not UTF-8 live in strings as U+DC80 to U+DCFF.

/** Made on first use: that takes a millisecond, and many scripts need only short ASCII. */
let encoder: TextEncoder | undefined, decoder: TextDecoder | undefined;
/** Up to this length, copying ASCII is quicker than calling on them. */
const SHORT = 64;
const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTE = /[\udc80-\udcff]/u;

/** The character that stands for one byte. */
export function byteToChar(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE_BASE + byte);
}

/** The byte that a code point stands for, if it stands for one that is not UTF-8. */
export function rawByteOf(codePoint: number): number | undefined {
  return codePoint >= 0xdc80 && codePoint <= 0xdcff ? codePoint - RAW_BYTE_BASE : undefined;
}

export function hasRawBytes(text: string): boolean {
  return !text.isWellFormed() && RAW_BYTE.test(text);
}

export function encode(text: string): Uint8Array<ArrayBuffer> {
  const ascii = text.length <= SHORT && encodeAscii(text);
  if (ascii) return ascii;
  encoder ??= new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(byteLength(text));
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at)!;
    if (code < 0x80) bytes[length++] = code;
    else if (code >= 0xdc80 && code <= 0xdcff) bytes[length++] = code - RAW_BYTE_BASE;
    else {
      length += encoder.encodeInto(String.fromCodePoint(code), bytes.subarray(length)).written;
      if (code > 0xffff) at++;
    }
  }
  return bytes.subarray(0, length);
}

function encodeAscii(text: string): Uint8Array<ArrayBuffer> | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) if ((bytes[at] = text.charCodeAt(at)) >= 0x80) return undefined;
  return bytes;
}

export function decode(bytes: Uint8Array): string {
  let ascii = 0;
  while (bytes.length <= SHORT && ascii < bytes.length && bytes[ascii] < 0x80) ascii++;
  if (ascii === bytes.length) return String.fromCharCode.apply(undefined, bytes as unknown as number[]);
  // A decoder that refuses bad bytes takes Deno several times as long.
  const text = (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
  return text.includes("\ufffd") ? decodeMixed(bytes) : text;
}

/** Joins raw bytes that together spell a character, as `\xc3\xa9` does. */
export function normalizeBytes(text: string): string {
  return text.isWellFormed() ? text : decode(encode(text));
}

export function byteLength(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) < 0x80) continue;
    const code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    if (rawByteOf(code) === undefined) length += code < 0x800 ? 1 : 2;
  }
  return length;
}

export function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** How many bytes at the end begin a character whose rest has not arrived. */
export function unfinishedTail(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if ((byte & 0xc0) !== 0x80) return sequenceLength(byte) > back ? back : 0;
  }
  return 0;
}

/** Reads a file that a person saved: honours a byte-order mark, UTF-16 with a mark, and CRLF or CR line ends. */
export function decodeSavedText(bytes: Uint8Array): string {
  const mark = bytes[0] << 8 | bytes[1];
  const utf16 = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : undefined;
  const unmarked = mark === 0xefbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decode(unmarked);
  if (text.endsWith("\r") && !text.includes("\n")) return text.replaceAll("\r", "\n");
  // Only a file whose first line ends so is CRLF; elsewhere a carriage return is the author's data.
  return text[text.indexOf("\n") - 1] === "\r" ? text.replaceAll("\r\n", "\n") : text;
}

function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

const SMALLEST_OF_LENGTH = [0, 0, 0x80, 0x800, 0x10000];
const UNITS_AT_ONCE = 8192;

function decodeMixed(bytes: Uint8Array): string {
  const units = new Uint16Array(Math.min(bytes.length, UNITS_AT_ONCE) + 1);
  let text = "", count = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at];
    const length = sequenceLength(lead);
    let code = lead & (0xff >> length + 1);
    let taken = 1;
    while (taken < length && (bytes[at + taken] & 0xc0) === 0x80) code = code << 6 | bytes[at + taken++] & 0x3f;
    const isCharacter = length > 1 && taken === length && code >= SMALLEST_OF_LENGTH[length] && code <= 0x10ffff &&
      (code < 0xd800 || code > 0xdfff);
    if (!isCharacter) units[count++] = lead < 0x80 ? lead : RAW_BYTE_BASE + lead;
    else if (code <= 0xffff) units[count++] = code;
    else {
      units[count++] = 0xd7c0 + (code >> 10);
      units[count++] = 0xdc00 + (code & 0x3ff);
    }
    at += isCharacter ? length : 1;
    if (count < UNITS_AT_ONCE && at < bytes.length) continue;
    text += String.fromCharCode(...units.subarray(0, count));
    count = 0;
  }
  return text;
}
