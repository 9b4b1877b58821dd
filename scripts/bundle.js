// Trunk's post-build hook. From Trunk's wasm and www/ it makes the site, the one-file page, the element's script
// and the npm package's module.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const staging = process.env.TRUNK_STAGING_DIR;
const release = process.env.TRUNK_PROFILE === "release";
const BINDINGS = "target/bindings";
const MODULES = { "#core.wasm": "esa-explorer_bg.wasm", "#workbook.wasm": "workbook_bg.wasm" };

if (!fs.existsSync("node_modules/esbuild")) execSync("npm ci", { stdio: "inherit" });
const { build } = await import("esbuild");

fs.rmSync(BINDINGS, { recursive: true, force: true });
fs.renameSync(staging, BINDINGS);
fs.mkdirSync(staging);

/** Writes a file of the site under a name that changes with its contents, so that no cache can serve a stale one. */
function publish(name, extension, contents) {
  const file = `${name}-${createHash("sha256").update(contents).digest("hex").slice(0, 10)}.${extension}`;
  fs.writeFileSync(join(staging, file), contents);
  return file;
}

const binaries = (describe) =>
  Object.fromEntries(
    Object.entries(MODULES).map(([name, file]) => [name, describe(name, fs.readFileSync(join(BINDINGS, file)))]),
  );
const beside = binaries((name, bytes) => ({ url: publish(name.slice(1, -5), "wasm", bytes) }));
const inside = binaries((_, bytes) => ({ packed: gzipSync(bytes, { level: release ? 9 : 1 }).toString("base64") }));

const common = { bundle: true, write: false, minify: release, target: "es2022", logLevel: "error" };
const styles = (await build({ ...common, entryPoints: ["www/styles/all.css"] })).outputFiles[0].text;

async function bundle(entry, format, wasm) {
  const setup = (builder) => {
    builder.onResolve({ filter: /\.(wasm|css)$/ }, ({ path }) => ({ path, namespace: "asset" }));
    builder.onLoad({ filter: /./, namespace: "asset" }, ({ path }) => ({
      contents: `export default ${JSON.stringify(wasm[path] ?? styles)}`,
    }));
  };
  // The bindings' own way to find their wasm is never used, and would send a user's bundler looking for it.
  const define = { "import.meta.url": '""' };
  const options = { entryPoints: [`www/entries/${entry}.ts`], format, define, plugins: [{ name: "assets", setup }] };
  return (await build({ ...common, ...options })).outputFiles[0].text;
}

const html = fs.readFileSync(join(BINDINGS, "index.html"), "utf8").replace(/\s*<!--.*?-->/gs, "");
const withScript = (page, script) => page.replace("</body>", () => `${script}</body>`);

const script = publish("page", "js", await bundle("site", "iife", beside));
const failure =
  "document.querySelector('main p').textContent='ESA Explorer could not load its script. Reload the page.'";
const site = html
  .replace("</head>", `<link rel="preload" href="${beside["#core.wasm"].url}" as="fetch" crossorigin></head>`)
  .replace("<main>", '<main data-offline-file="esa-explorer.html">');
fs.writeFileSync(
  join(staging, "index.html"),
  withScript(site, `<script src="${script}" onerror="${failure}"></script>`),
);

const whole = await bundle("site", "iife", inside);
fs.writeFileSync(join(staging, "esa-explorer.html"), withScript(html, `<script>${whole}</script>`));
fs.writeFileSync(join(staging, "esa-explorer.js"), await bundle("script", "iife", inside));

fs.mkdirSync("package", { recursive: true });
fs.writeFileSync("package/index.js", await bundle("package", "esm", inside));
