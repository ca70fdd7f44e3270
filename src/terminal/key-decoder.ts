// Turns the bytes that a terminal sends into events, however they are cut into pieces. It keeps no time itself.
import { concatBytes, decode, unfinishedTail } from "../text/bytes.ts";
import {
  controlSequenceEvent,
  type InputEvent,
  oldMouseEvent,
  singleShiftEvent,
  stringEvent,
} from "./input-sequences.ts";
import { ALT, isCharacter, type Key, keyOfCharacter, keyPress, withModifiers } from "./keys.ts";

export type { InputEvent };

const ESCAPE = 0x1b;
const NOTHING: Uint8Array = new Uint8Array();
const PASTE_START = "\x1b[200~";
const PASTE_END = new TextEncoder().encode("\x1b[201~");
/** A sequence that has not ended after so many bytes is given up as unknown. */
const LONGEST_SEQUENCE = 4096;
/** The oldest mouse reports are `ESC [`, one of these letters, and bytes of any value. */
const OLD_MOUSE_LENGTHS = new Map([["M", 6], ["t", 5], ["T", 9]]);

export class KeyDecoder {
  #held = NOTHING;
  #pasted: Uint8Array[] | undefined;

  /**
   * What the bytes so far may be the start of. When nothing more comes, call `flush`: for `escape` after
   * `$fish_escape_delay_ms`, since the bytes are also a whole key; for the others after a generous while.
   */
  get waiting(): "escape" | "sequence" | "paste" | undefined {
    if (this.#pasted) return "paste";
    const held = this.#held;
    if (held.length === 0) return undefined;
    return held[0] === ESCAPE && held.length <= (held[1] === ESCAPE ? 3 : 2) ? "escape" : "sequence";
  }

  /** Every event that these bytes complete. */
  push(bytes: Uint8Array): InputEvent[] {
    const events: InputEvent[] = [];
    for (;;) {
      const { event, used } = this.take(bytes);
      if (!event) return events;
      events.push(event);
      bytes = bytes.subarray(used);
    }
  }

  /**
   * The next event, using no more bytes than it needs, so that the rest can be left for a program. Without an event,
   * all were used. Bytes held from before may complete an event alone, so try with none before waiting for input.
   */
  take(bytes: Uint8Array): { readonly event?: InputEvent; readonly used: number } {
    const heldCount = this.#held.length;
    const input = concatBytes(this.#held, bytes);
    let parsed: Parsed;
    let pasteStart = 0;
    if (!this.#pasted) {
      parsed = input.length > 0 ? parse(input, false) : undefined;
      if (!parsed) this.#held = input.slice();
      else if (parsed.event.kind === "unknown" && parsed.event.raw === PASTE_START) {
        this.#pasted = [];
        pasteStart = parsed.length;
      }
    }
    if (this.#pasted) parsed = this.#continuePaste(this.#pasted, input, pasteStart);
    if (!parsed) return { used: bytes.length };
    this.#held = parsed.length < heldCount ? input.slice(parsed.length, heldCount) : NOTHING;
    return { event: parsed.event, used: Math.max(0, parsed.length - heldCount) };
  }

  /** Gives up waiting, and reads the held bytes as they stand. */
  flush(): InputEvent[] {
    const events = this.push(NOTHING);
    let rest = this.#held;
    this.#held = NOTHING;
    if (this.#pasted) return [...events, this.#endPaste([...this.#pasted, rest])];
    while (rest.length > 0) {
      const { event, length } = parse(rest, true)!;
      events.push(event);
      rest = rest.subarray(length);
    }
    return events;
  }

  #continuePaste(pieces: Uint8Array[], input: Uint8Array, from: number): Parsed {
    let end = input.indexOf(ESCAPE, from);
    const mayEndAt = (at: number) => PASTE_END.every((byte, index) => (input[at + index] ?? byte) === byte);
    while (end >= 0 && !mayEndAt(end)) end = input.indexOf(ESCAPE, end + 1);
    if (end < 0) end = input.length;
    pieces.push(input.slice(from, end));
    const length = end + PASTE_END.length;
    if (length <= input.length) return { event: this.#endPaste(pieces), length };
    this.#held = input.slice(end);
  }

  #endPaste(pieces: readonly Uint8Array[]): InputEvent {
    this.#pasted = undefined;
    const whole = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
    let at = 0;
    for (const piece of pieces) {
      whole.set(piece, at);
      at += piece.length;
    }
    return { kind: "paste", text: decode(whole) };
  }
}

/** Undefined while more bytes could change the answer, which cannot be once `isFinal`. */
type Parsed = { readonly event: InputEvent; readonly length: number } | undefined;

function parse(input: Uint8Array, isFinal: boolean): Parsed {
  if (input[0] !== ESCAPE) return parseCharacter(input, 0, isFinal);
  if (input.length === 1) return isFinal ? parseCharacter(input, 0, true) : undefined;
  // Some terminals put an escape before the sequence of a key that is pressed with alt.
  const start = input[1] === ESCAPE ? 1 : 0;
  const sequence = parseSequence(input.subarray(start));
  if (sequence === undefined && !isFinal) return undefined;
  if (!sequence) return parseCharacter(input, 1, isFinal);
  if (start === 0) return sequence;
  if (sequence.event.kind !== "key") return parseCharacter(input, 0, true);
  return keyEvent(withModifiers(sequence.event.key, ALT), input, sequence.length + 1);
}

/** The character at `start`, which counts as pressed with alt if an escape comes before it. */
function parseCharacter(input: Uint8Array, start: number, isFinal: boolean): Parsed {
  let end = start + 1;
  let character = String.fromCharCode(input[start]);
  if (input[start] >= 0x80) {
    while (unfinishedTail(input.subarray(start, end)) > 0 && (input[end] & 0xc0) === 0x80) end++;
    const bytes = input.subarray(start, end);
    if (end === input.length && !isFinal && unfinishedTail(bytes) > 0) return undefined;
    character = decode(bytes);
    if (!isCharacter(character)) [character, end] = [character[0], start + 1];
  }
  return keyEvent(withModifiers(keyOfCharacter(character), start > 0 ? ALT : 0), input, end);
}

function keyEvent(key: Key, input: Uint8Array, length: number): Parsed {
  return { event: { kind: "key", key: keyPress(key, decode(input.subarray(0, length))) }, length };
}

/** False if the bytes after the escape cannot be a sequence. */
function parseSequence(input: Uint8Array): Parsed | false {
  if (input.length < 2) return undefined;
  const introducer = String.fromCharCode(input[1]);
  if (!"[O]P".includes(introducer)) return false;
  if (input.length < 3) return undefined;
  if (introducer === "[") return parseControlSequence(input);
  if (introducer === "O") return parseSingleShift(input);
  const next = String.fromCharCode(input[2]);
  return (introducer === "]" ? /\d/ : /[01>]/).test(next) && parseString(input);
}

function parseControlSequence(input: Uint8Array): Parsed | false {
  const second = String.fromCharCode(input[2]);
  const length = OLD_MOUSE_LENGTHS.get(second);
  if (length) return input.length < length ? undefined : { event: oldMouseEvent(second, input.subarray(3)), length };
  if (second === "[") {
    // The Linux console's f1 to f5.
    if (input.length < 4) return undefined;
    return input[3] >= 0x41 && input[3] <= 0x45 && keyEvent({ base: `f${input[3] - 0x40}`, modifiers: 0 }, input, 4);
  }
  let end = skip(input, 2, 0x30, 0x3f);
  // rxvt ends shifted keys with `$`, which elsewhere is an intermediate byte.
  const endsWithDollar = input[end] === 0x24 && end <= 4 && second <= "9";
  if (!endsWithDollar) end = skip(input, end, 0x20, 0x2f);
  if (end === input.length) return undefined;
  if (!endsWithDollar && (input[end] < 0x40 || input[end] > 0x7e)) return end > 2 && unknown(input, end);
  const raw = decode(input.subarray(0, end + 1));
  return { event: controlSequenceEvent(raw.slice(2, -1), raw[end], raw), length: end + 1 };
}

function parseSingleShift(input: Uint8Array): Parsed | false {
  const end = skip(input, 2, 0x30, 0x3b);
  if (end === input.length) return undefined;
  if (input[end] < 0x20 || input[end] > 0x7e) return false;
  const raw = decode(input.subarray(0, end + 1));
  const event = singleShiftEvent(raw.slice(2, -1), raw[end], raw);
  return event.kind === "key" && { event, length: end + 1 };
}

function parseString(input: Uint8Array): Parsed {
  const end = skip(input, 2, 0x20, 0xff);
  const terminator = input[end] === 0x07 ? 1 : input[end] === ESCAPE ? 2 : 0;
  if (end === input.length || end + terminator > input.length) return undefined;
  if (terminator === 0 || terminator === 2 && input[end + 1] !== 0x5c) return unknown(input, end);
  const length = end + terminator;
  return { event: stringEvent(decode(input.subarray(1, end)), decode(input.subarray(0, length))), length };
}

function skip(input: Uint8Array, at: number, lowest: number, highest: number): number {
  while (at < LONGEST_SEQUENCE && input[at] >= lowest && input[at] <= highest) at++;
  return at;
}

function unknown(input: Uint8Array, length: number): Parsed {
  return { event: { kind: "unknown", raw: decode(input.subarray(0, length)) }, length };
}
