// Bytes as text that is a sixteenth shorter than Base64, which keeps the one file under its limit. Five letters stand for
// four bytes. No letter needs an escape in a string, and none can end a script element.

const ALPHABET = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&_>()[];~@%$#";

export function toBase85(bytes: Uint8Array): string {
  const padded = new Uint8Array(4 * Math.ceil(bytes.length / 4));
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  let text = "";
  for (let place = 0; place < padded.length; place += 4) {
    const word = words.getUint32(place);
    for (let power = 4; power >= 0; power--) text += ALPHABET[Math.floor(word / 85 ** power) % 85];
  }
  return text;
}

/** `length` is the number of bytes, without the padding. */
export function fromBase85(text: string, length: number): Uint8Array<ArrayBuffer> {
  const digits = new Uint8Array(128);
  for (const [digit, letter] of [...ALPHABET].entries()) digits[letter.charCodeAt(0)] = digit;
  const words = new DataView(new ArrayBuffer((4 * text.length) / 5));
  for (let index = 0; 5 * index < text.length; index++) {
    let word = 0;
    for (let place = 5 * index; place < 5 * index + 5; place++)
      word = 85 * word + (digits[text.charCodeAt(place)] ?? 0);
    words.setUint32(4 * index, word);
  }
  return new Uint8Array(words.buffer, 0, length);
}
