// From a file's bytes to its text.
import { refusal } from "../refusal";
import { message } from "../text";

/** What a file that is not Unicode may be in. The first is what Windows uses in western Europe and the Americas. */
export const CODE_PAGES = ["windows-1252", "windows-1250", "windows-1251", "macintosh", "shift_jis", "gb18030", "big5"];

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);

/** .xlsx and .ods are zip archives, and .xls is a compound file. */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

/** The text if the file is Unicode, or else nothing: no code page can be told from its bytes. */
export function unicodeText(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const even = zeros(0);
  const odd = zeros(1);
  const mostly = (many: number, few: number): boolean => many > head.length / 4 && few < many / 4;
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  const utf32 = startsWith(bytes, 0xff, 0xfe, 0, 0);
  if ((startsWith(bytes, 0xff, 0xfe) && !utf32) || mostly(odd, even)) return new TextDecoder("utf-16le").decode(bytes);
  if (startsWith(bytes, 0xfe, 0xff) || mostly(even, odd)) return new TextDecoder("utf-16be").decode(bytes);
  if (controls > 4 && controls > head.length / 25) {
    throw refusal(message("not-text"));
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function codePageText(bytes: Uint8Array, codePage: string): string {
  const decoder = new TextDecoder(codePage);
  // Unless it is streaming, Node 20 reads windows-1252 as Latin-1, which has no €, Š or ž.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
