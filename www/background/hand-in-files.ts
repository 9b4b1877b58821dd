// Finds the codes in what a teacher has brought: students' files, and the zip archives in which an LMS gives them.
import { unzipSync } from "fflate";
import { codesIn } from "#full";
import type { BroughtCodes } from "#types";
import { type Job, pause, SLICE_MS } from "../slices";
import { message } from "../text";

/** A hand-in has about 1 KB. This leaves room for a document or a table that codes were pasted into. */
const MOST_BYTES = 5e6;
/** Of an archive, packed or unpacked. Students may have added photos of their working. */
const MOST_ARCHIVE_BYTES = 500e6;
/** The LMS's archive may hold a student's own, and that a document, which is an archive too. */
const DEEPEST = 3;
const FILES_AT_ONCE = 100;
const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$|desktop\.ini$)|\/$/;

/** `bytes` is left out where it is too large, or cannot be read. */
interface Entry {
  name: string;
  bytes: Uint8Array | undefined;
}

const isArchive = (name: string): boolean => /\.zip$/i.test(name);
const isPacked = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;

async function entryOf(file: File): Promise<Entry> {
  const fits = file.size <= (isArchive(file.name) ? MOST_ARCHIVE_BYTES : MOST_BYTES);
  // A folder that was dropped cannot be read.
  const contents = fits ? await file.arrayBuffer().catch(() => undefined) : undefined;
  return { name: file.name, bytes: contents && new Uint8Array(contents) };
}

class Unpacker {
  #room = MOST_ARCHIVE_BYTES;

  /** An archive gives its files. Another packed file, such as a Word document, stays one file. */
  *codesOf({ name, bytes }: Entry, depth = 0): Generator<BroughtCodes> {
    const entries = bytes && isPacked(bytes) && depth < DEEPEST ? this.#unpack(bytes) : undefined;
    if (entries?.length && isArchive(name)) {
      for (const entry of entries)
        yield* this.codesOf(depth > 0 ? { ...entry, name: `${name}/${entry.name}` } : entry, depth + 1);
    } else if (entries) {
      yield { file: name, codes: entries.flatMap((entry) => (entry.bytes ? codesIn(entry.bytes) : [])) };
    } else {
      yield { file: name, codes: bytes && !isPacked(bytes) ? codesIn(bytes) : null };
    }
  }

  /** It gives nothing for an archive that is damaged. */
  #unpack(archive: Uint8Array): Entry[] | undefined {
    const names: string[] = [];
    const filter = ({ name, size, originalSize }: { name: string; size: number; originalSize: number }): boolean => {
      if (SYSTEM_FILE.test(name)) return false;
      names.push(name);
      const bytes = Math.max(size, originalSize);
      if (bytes > Math.min(MOST_BYTES, this.#room)) return false;
      this.#room -= bytes;
      return true;
    };
    try {
      const unpacked = new Map(Object.entries(unzipSync(archive, { filter })));
      return names.map((name) => ({ name, bytes: unpacked.get(name) }));
    } catch {
      return undefined;
    }
  }
}

export async function codesInFiles(files: File[], job: Job): Promise<BroughtCodes[]> {
  const unpacker = new Unpacker();
  const found: BroughtCodes[] = [];
  const wanted = files.filter(({ name }) => !SYSTEM_FILE.test(name));
  for (let start = 0; start < wanted.length; start += FILES_AT_ONCE) {
    const rest = (): Promise<void> => pause(job, message("reading-hand-ins"), start / wanted.length);
    await rest();
    const entries = await Promise.all(wanted.slice(start, start + FILES_AT_ONCE).map(entryOf));
    let deadline = performance.now() + SLICE_MS;
    for (const entry of entries) {
      for (const codes of unpacker.codesOf(entry)) {
        found.push(codes);
        if (performance.now() < deadline) continue;
        await rest();
        deadline = performance.now() + SLICE_MS;
      }
    }
  }
  return found;
}
