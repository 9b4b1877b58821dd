import type { FileRole, SheetText } from "#types";
import { WorkbookReader } from "#workbook";
import { release } from "../engine";
import { refusal } from "../refusal";
import { inSlices, type Job } from "../slices";
import { message } from "../text";

/**
 * The sheet of that name, or else the one that was open, as text. The reader has a module to itself, so a file that
 * stops it harms nothing else.
 */
export async function readSheet(bytes: Uint8Array, name: string | null, role: FileRole, job: Job): Promise<SheetText> {
  job.signal?.throwIfAborted();
  const reader = new WorkbookReader(bytes, name, role);
  let sheet: SheetText | undefined;
  try {
    await inSlices(job, message("unpacking"), () => {
      sheet = reader.step();
      return sheet ? 1 : Math.min(reader.progress(), 0.99);
    });
    return sheet as SheetText;
  } catch (error) {
    throw error instanceof WebAssembly.RuntimeError ? refusal(message("workbook-damaged")) : error;
  } finally {
    release(reader);
  }
}
