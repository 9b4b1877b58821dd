// The licence notices of all the code that the build bundles: ours, the crates', Rust's own and the npm packages'.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const TARGET = "wasm32-unknown-unknown";
const NOTICE_FILE = /^(licen[cs]e|copying|copyright|notice|unlicense)/i;

const cargo = (...options) => execFileSync("cargo", [...options, "--locked"], { encoding: "utf8", maxBuffer: 1e8 });

/** The crates that are linked into the wasm modules. Macros run in the compiler, and are not shipped. */
function crates() {
  const tree = cargo(
    "tree",
    "--package=esa-wasm",
    `--target=${TARGET}`,
    "--edges=normal,no-proc-macro",
    "--prefix=none",
  );
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const { packages } = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET));
  // The project's own notice comes with the library, and covers the page's crates too.
  const isOfThePage = ({ source, name }) => source === null && name !== "esa-explorer";
  return packages
    .filter((crate) => !isOfThePage(crate))
    .filter(({ name, version }) => linked.has(`${name} v${version}`))
    .map(({ name, version, license, authors, manifest_path }) => ({
      name: `${name} ${version}`,
      license,
      authors,
      folder: dirname(manifest_path),
    }));
}

/** The packages that the files of an esbuild bundle come from. */
function npmPackages(bundledFiles) {
  const folders = bundledFiles.flatMap((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  return [...new Set(folders)].map((folder) => {
    const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return { name: `${name} ${version}`, license, authors: author ? [author.name ?? author] : [], folder };
  });
}

/** Where a package offers a choice of licences, MIT or else Apache is taken, and the other texts are left out. */
function noticeTexts({ folder, license }) {
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  const offersMit = /\bOR\b|\//.test(license) && files.some((file) => /MIT\b/.test(file));
  const isNotTaken = (file) => /GPL/.test(file) || (offersMit && /APACHE/i.test(file));
  return files.filter((file) => !isNotTaken(file)).map((file) => readFileSync(join(folder, file), "utf8"));
}

/** One text, in which each licence stands once, under the packages that it covers. */
export function licenceNotices(bundledFiles) {
  const packages = [...crates(), ...npmPackages(bundledFiles)];
  const textIn = (crate, file) =>
    readFileSync(join(packages.find(({ name }) => name.startsWith(`${crate} `)).folder, file), "utf8");
  // Some packages name the Apache licence and leave out its text, which is the same for all.
  const apache = textIn("wasm-bindgen", "LICENSE-APACHE");
  const textsOf = (bundled) => {
    const texts = noticeTexts(bundled);
    if (texts.length > 0) return texts;
    if (/Apache-2\.0/.test(bundled.license) && !/\bAND\b/.test(bundled.license)) return [apache];
    throw new Error(`${bundled.name} has no licence text, so it cannot be bundled.`);
  };
  const standardLibrary = {
    name: "The Rust standard library",
    license: "(MIT OR Apache-2.0) AND Unicode-3.0",
    authors: ["The Rust Project Developers"],
    texts: [apache, textIn("unicode-ident", "LICENSE-UNICODE")],
  };

  const sections = new Map();
  for (const bundled of [...packages, standardLibrary]) {
    const authors = bundled.authors.map((author) => author.replace(/\s*<.*>/, "")).join(", ");
    for (const text of bundled.texts ?? textsOf(bundled)) {
      const words = text.replace(/\s+/g, " ").trim();
      const section = sections.get(words) ?? { text: text.replaceAll("\r", "").trim(), covered: [] };
      section.covered.push(`${bundled.name} (${bundled.license})${authors && `, by ${authors}`}`);
      sections.set(words, section);
    }
  }
  const written = [...sections.values()].map(({ text, covered }) => `${covered.join("\n")}\n\n${text}`);
  const heading = "ESA Explorer contains the software below. Keep these notices with every copy that you pass on.";
  return `${[heading, ...written].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}
