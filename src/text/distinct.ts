// A `Set` of a million texts slows down as it grows, because every step of a look-up follows a pointer out of the
// processor's cache. Here a slot holds the hash, so a new text touches one place.

const FNV_PRIME = 16777619, GOLDEN = 0x9e3779b1;

function hashOf(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return Math.imul(hash ^ hash >>> 15, GOLDEN);
}

/** Texts in the order that they came, each once. */
export class Distinct {
  readonly texts: string[] = [];
  /** Pairs of a hash and its text's position, counted from 1. At most half are taken. */
  #slots = new Int32Array(16);

  add(text: string): void {
    const hash = hashOf(text), slots = this.#slots;
    let at = this.#start(hash);
    for (; slots[at + 1] !== 0; at = (at + 2) & (slots.length - 1)) {
      if (slots[at] === hash && this.texts[slots[at + 1] - 1] === text) return;
    }
    slots[at] = hash;
    slots[at + 1] = this.texts.push(text);
    if (this.texts.length * 4 > slots.length) this.#grow();
  }

  /** By the hash's top bits, so that growing walks both tables in order. */
  #start(hash: number): number {
    return hash >>> Math.clz32(this.#slots.length - 1) & ~1;
  }

  #grow(): void {
    const old = this.#slots, slots = this.#slots = new Int32Array(old.length * 2);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = this.#start(old[from]);
      while (slots[at + 1] !== 0) at = (at + 2) & (slots.length - 1);
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
