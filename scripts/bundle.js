// Trunk's post-build hook. From Trunk's wasm and www/ it makes the site with its lesson, the one-file page, the
// element's script and the npm package's module.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { licenceNotices } from "./licences.js";

const staging = process.env.TRUNK_STAGING_DIR;
const release = process.env.TRUNK_PROFILE === "release";
const BINDINGS = "target/bindings";

if (!fs.existsSync("node_modules/@gfx/zopfli")) execSync("npm ci --ignore-scripts", { stdio: "inherit" });
const { build, transform } = await import("esbuild");
const { gzipAsync: zopfli } = await import("@gfx/zopfli");
const { catalogues, englishParts } = await import("./catalogues.js");
const { studentsLesson } = await import("./lesson.js");
// Node 20 cannot import TypeScript itself.
const { code: base85 } = await transform(fs.readFileSync("www/base85.ts", "utf8"), { loader: "ts" });
const { toBase85 } = await import(`data:text/javascript,${encodeURIComponent(base85)}`);

fs.rmSync(BINDINGS, { recursive: true, force: true });
fs.cpSync(staging, BINDINGS, { recursive: true });
fs.rmSync(staging, { recursive: true });
fs.mkdirSync(staging);

/** Writes a file of the site under a name that changes with its contents, so that no cache can serve a stale one. */
function publish(name, extension, contents) {
  const file = `${name}-${createHash("sha256").update(contents).digest("hex").slice(0, 10)}.${extension}`;
  fs.writeFileSync(join(staging, file), contents);
  return file;
}

/** A file that a script carries inside, as www/engine.ts reads it. Zopfli's gzip is slow, and 5% smaller than zlib's. */
async function embed(contents) {
  const gzipped = release ? await zopfli(contents, { numiterations: 1 }) : gzipSync(contents, { level: 1 });
  return { gzipInBase85: toBase85(gzipped), length: gzipped.length };
}

/** What the page imports besides code. `place` gives a file's `Binary` from its name, its extension and its contents. */
async function assetsWith(modules, place) {
  const wasm = async (name) => [
    `#${name}.wasm`,
    await place(name, "wasm", fs.readFileSync(join(BINDINGS, `esa-${name}_bg.wasm`))),
  ];
  const locale = async ({ tag, text, say }) => [
    tag,
    {
      name: say("language-name"),
      offer: say("language-offer"),
      file: tag === "en" ? undefined : await place(tag, "txt", text),
    },
  ];
  return {
    ...Object.fromEntries(await Promise.all(modules.map(wasm))),
    "#english.ftl": english.first,
    "#later-messages": await place("en", "txt", english.later),
    "#lesson": lesson,
    "#locales": Object.fromEntries(await Promise.all(catalogues.map(locale))),
  };
}

const lesson = studentsLesson();
const english = englishParts(fs.readFileSync(join(BINDINGS, "esa-core_bg.wasm")));
const beside = await assetsWith(["core", "full", "workbook"], (...file) => ({ url: publish(...file) }));
const inside = await assetsWith(["full", "workbook"], (_name, _extension, contents) => embed(contents));

const common = { bundle: true, write: false, minify: release, target: "es2022", charset: "utf8", logLevel: "error" };
const styles = (await build({ ...common, entryPoints: ["www/styles/all.css"] })).outputFiles[0].text;

/** A build with no core module of its own uses the whole engine in its place. */
function bundle(entry, assets, { define, ...options }) {
  const setup = (builder) => {
    builder.onResolve({ filter: /^#core/ }, ({ path, kind, resolveDir }) =>
      assets["#core.wasm"] ? undefined : builder.resolve(path.replace("core", "full"), { kind, resolveDir }),
    );
    builder.onResolve({ filter: /\.(wasm|css|ftl)$|^#(later-messages|lesson|locales|worker)$/ }, ({ path }) => ({
      path,
      namespace: "asset",
    }));
    builder.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({
      contents: `export default ${JSON.stringify(assets[path] ?? styles)}`,
    }));
  };
  return build({
    ...common,
    entryPoints: [`www/entries/${entry}.ts`],
    // The bindings' own way to find their wasm is never used, and would send a user's bundler looking for it.
    define: { "import.meta.url": '""', ...define },
    plugins: [{ name: "assets", setup }],
    ...options,
  });
}

// The worker is sent its wasm modules.
const worker = await bundle("worker", { "#english.ftl": catalogues[0].text }, { format: "iife", charset: "ascii" });
beside["#worker"] = { url: publish("worker", "js", worker.outputFiles[0].text) };
inside["#worker"] = await embed(worker.outputFiles[0].text);

/** Such a script may land in a page of any encoding, so it keeps to ASCII. */
const oneScript = async (entry, options) =>
  (await bundle(entry, inside, { format: "iife", charset: "ascii", ...options })).outputFiles[0].text;

/** The site's script, in parts that load when they are first needed. */
async function publishModules() {
  const names = { outdir: staging, entryNames: "page-[hash]", chunkNames: "[name]-[hash]" };
  const { metafile } = await bundle("site", beside, {
    format: "esm",
    splitting: true,
    write: true,
    metafile: true,
    ...names,
  });
  const [file, { imports }] = Object.entries(metafile.outputs).find(([, output]) =>
    output.entryPoint?.endsWith("site.ts"),
  );
  const chunks = imports.filter(({ kind }) => kind === "import-statement").map(({ path }) => basename(path));
  return { module: basename(file), chunks, sources: Object.keys(metafile.inputs) };
}

async function page(html, files, ending = "") {
  const start = await oneScript("start", { target: "es2015", define: { FILES: String(JSON.stringify(files)) } });
  return html
    .replace(/\s*(<!--.*?-->|<link data-trunk.*?>)/gs, "")
    .replace(/\{ ([a-z-]+) \}/g, (_, id) => catalogues[0].say(id))
    .replace("</body>", () => `<script>${start}</script>${ending}</body>`);
}

const whole = await oneScript("site");
const { sources, ...modules } = await publishModules();
const files = { ...modules, wasm: beside["#core.wasm"].url, whole: publish("whole", "js", whole) };
const licences = licenceNotices(sources);
const licenceComment = `/*!\n${licences.replaceAll("*/", "* /").replaceAll("</", "< /")}*/\n`;
const licenceElement = `<pre id="licences" hidden>${licences.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`;

// Trunk's copy of index.html has its live reload, if it is serving.
const served = fs.readFileSync(join(BINDINGS, "index.html"), "utf8");
const site = served.replace("<main>", '<main data-offline-file="esa-explorer.html">');
fs.writeFileSync(join(staging, "index.html"), await page(site, files));
// Without scripts, the article still has its prose and its questions.
const article = site
  .replace("<main ", '<main data-settings="view=lesson" ')
  .replace(/<\/div>\s*<\/noscript>/, (end) => lesson + end);
fs.writeFileSync(join(staging, "lesson.html"), await page(article, files));
// The byte-order mark tells a browser the encoding where the host does not.
fs.writeFileSync(join(staging, "licences.txt"), `\ufeff${licences}`);
const oneFile = await page(
  fs.readFileSync("index.html", "utf8"),
  undefined,
  `${licenceElement}<script>${whole}</script>`,
);
fs.writeFileSync(join(staging, "esa-explorer.html"), oneFile);
fs.writeFileSync(join(staging, "esa-explorer.js"), (await oneScript("script")) + licenceComment);

fs.mkdirSync("package", { recursive: true });
fs.writeFileSync("package/licences.txt", licences);
// A user's bundler keeps such a comment, and so passes the notices on.
fs.writeFileSync("package/index.js", (await oneScript("package", { format: "esm" })) + licenceComment);
