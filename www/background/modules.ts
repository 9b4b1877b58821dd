// The wasm modules that long work needs. The page's thread compiles them, also for the worker, which may not fetch.
import fullBinary from "#full.wasm";
import workbookBinary from "#workbook.wasm";
import { compile } from "../engine";
import { refusal } from "../refusal";
import { loadFailure } from "../support";
import { message } from "../text";

const BINARIES = { full: fullBinary, workbook: workbookBinary };

export type ModuleName = keyof typeof BINARIES;

export async function compileModule(name: ModuleName): Promise<WebAssembly.Module> {
  try {
    return await compile(BINARIES[name]);
  } catch (error) {
    const cause = loadFailure(error);
    throw refusal(name === "workbook" ? message("no-workbook-reader", { cause }) : cause);
  }
}
