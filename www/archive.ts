// The one file and the package hold their wasm modules and catalogues in one archive, which scripts/bundle.js writes.
// The modules share much code, so together in Zstandard they are a fifth smaller than each on its own in gzip.
import { decompress } from "fzstd";
import packed from "#archive";
import { fromBase85 } from "./base85";

let archive: Uint8Array | undefined;

export function fromArchive(start: number, end: number): ArrayBuffer {
  archive ??= decompress(fromBase85(packed));
  return archive.slice(start, end).buffer;
}
