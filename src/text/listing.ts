/** The bytes of a listing of machine code, which has them in hexadecimal before each line's `;`. */
export function assemble(listing: string): Uint8Array {
  return Uint8Array.fromHex(listing.replace(/;.*|\s+/g, ""));
}
