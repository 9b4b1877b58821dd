// Bytes as text in a script: five letters for four bytes, which is 6% shorter than base64. scripts/bundle.js writes it.

/** The letters from here to `~` need no escape in a string, but for `\` and `<`. Those two are written `!` and `#`. */
const FIRST = 42;

export function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const letters = new TextEncoder().encode(text.replaceAll("!", "\\").replaceAll("#", "<"));
  const words = new DataView(new ArrayBuffer((4 * letters.length) / 5));
  let word = 0;
  for (let index = 0; index < letters.length; index++) {
    word = 85 * word + (letters[index] ?? FIRST) - FIRST;
    if (index % 5 < 4) continue;
    words.setUint32((4 * (index - 4)) / 5, word);
    word = 0;
  }
  // The first byte counts the bytes that fill up the last word.
  return new Uint8Array(words.buffer, 1, words.byteLength - 1 - words.getUint8(0));
}
