// The replay's side of scripts/bench. `esa.replay` also reads its file, so this times the wasm module's own steps.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { madeUpTraffic } from "../tests/browser/traffic.js";

const target = join(import.meta.dirname, "../target");

/** Writes the log that both sides replay, and gives its path. */
export function writeTraffic() {
  const file = join(target, "bench-traffic.csv");
  writeFileSync(file, madeUpTraffic({ rows: 400_000, items: 100, stock: 14_000, secondsApart: 18 }));
  return file;
}

/** The bindings as a script, with no messages behind them. */
async function bindings() {
  const setup = (builder) => {
    builder.onResolve({ filter: /^#/ }, ({ path }) => ({ path, namespace: "page" }));
    builder.onLoad({ filter: /./, namespace: "page" }, () => ({
      contents: "export const english = { render: JSON.stringify }, refusal = JSON.stringify, faultyInput = refusal;",
    }));
  };
  const { outputFiles } = await build({
    entryPoints: [join(target, "bindings/esa-full.js")],
    bundle: true,
    write: false,
    globalName: "full",
    logLevel: "error",
    plugins: [{ name: "page", setup }],
  });
  return outputFiles[0].text;
}

async function timeReplays([wasm, log]) {
  await full.default({ module_or_path: Uint8Array.from(atob(wasm), (letter) => letter.charCodeAt(0)) });
  const aisle = { columns: 70, levels: 10, sides: 2, slotWidth: 1, slotHeight: 1.8, speedX: 3, speedY: 1, open: 50 };
  const importer = new full.Importer();
  const seconds = (work) => {
    const start = performance.now();
    work();
    return (performance.now() - start) / 1000;
  };
  const fastest = (time) => Math.min(...[0, 1, 2, 3, 4, 5].map(time));
  const prepare = (id, text, options) => {
    const inputs = full.replayOptions({ ...aisle, cranes: 14, singleStorage: "closest-open", ...options });
    importer.begin({ log: id, answers: { set: [], remembered: [] }, audience: "script" }, inputs);
    for (let step = importer.advance(); step.kind !== "done"; step = importer.advance())
      if (step.kind === "needsFile") importer.addFile("log", new TextEncoder().encode(text));
  };
  const measure = (id, text) => {
    prepare(id, text, {});
    // A new utilization makes the importer deal the loads again.
    const result = {
      dealing: fastest((round) => seconds(() => prepare(id, text, { utilization: 0.5 + round / 100 }))),
    };
    for (const policy of ["random", "nearest-neighbor", "turnover", "duration-of-stay"]) {
      prepare(id, text, { policy });
      const { travelPerLoad } = importer.scriptReplay();
      result[policy] = { seconds: fastest(() => seconds(() => importer.scriptReplay())), travelPerLoad };
    }
    return result;
  };
  const half = measure(1, log.slice(0, log.indexOf("\n", log.length / 2)));
  return { half, whole: measure(2, log) };
}

export async function measureReplay(page, logFile) {
  await page.addScriptTag({ content: await bindings() });
  const wasm = readFileSync(join(target, "bindings/esa-full_bg.wasm")).toString("base64");
  return page.evaluate(timeReplays, [wasm, readFileSync(logFile, "utf8")]);
}
