// Both packages, each tried as a user would from a folder outside the checkout. Nothing is published.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium, serve } from "./browser/harness.js";

// Debian's cargo cannot clone with its own git library.
process.env.CARGO_NET_GIT_FETCH_WITH_CLI = "true";

const project = resolve(import.meta.dirname, "..");
const outside = fs.mkdtempSync(join(tmpdir(), "esa-user-"));
after(() => fs.rmSync(outside, { recursive: true }));
const run = (cwd, command, ...args) => String(execFileSync(command, args, { cwd, stdio: "pipe", maxBuffer: 1e8 }));

function folder(name, files) {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(join(outside, name, path, ".."), { recursive: true });
    fs.writeFileSync(join(outside, name, path), text);
  }
  return join(outside, name);
}

test("the npm package runs in Node, has types, and gives a bundled page the element", async (t) => {
  const user = folder("npm", {
    "package.json": '{ "type": "module" }',
    "use.js": `import { esa, plan } from "esa-explorer";
      const list = new TextEncoder().encode("bay,level,full\\n1,1,0\\n2,1,0\\n3,1,0\\n4,1,0\\n30,1,1");
      const { aisles } = await plan(list, { slotWidth: 1, slotHeight: 1.8, speedX: 3, speedY: 1 });
      console.log(esa.optimize({ capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 }).open, aisles[0].moves[0].from);`,
    "use.ts": `import { type Outcome, optimize } from "esa-explorer";
      export const best: Outcome = optimize({ capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 });
      // @ts-expect-error a misspelt key
      optimize({ capcity: 1500 });
      document.body.addEventListener("esa-result", (event) => event.detail.saving.toFixed());`,
    "page.js": 'import "esa-explorer";',
  });
  const archive = run(project, "npm", "pack", "--ignore-scripts", "--pack-destination", outside).trim();
  run(user, "npm", "install", "--offline", join(outside, archive));
  assert.equal(run(user, "node", "use.js").trim(), "43 30-1");
  const tool = (name) => join(project, "node_modules/.bin", name);
  run(user, tool("tsc"), "--strict", "--noEmit", "--module", "nodenext", "use.ts");

  const [server, browser] = [await serve(), await launchChromium()];
  t.after(() => browser.close().then(server.close));
  const script = run(user, tool("esbuild"), "--bundle", "--format=esm", "page.js");
  const page = await browser.newPage();
  await page.goto(server.host(`<esa-explorer block="1"></esa-explorer><script type="module">${script}</script>`));
  assert.match(await page.locator(".sentence").textContent(), /^Keep 52 /);
});

test("the crate works from cargo package and from git, without the browser's crates", () => {
  run(project, "cargo", "package", "--allow-dirty", "--no-verify", "--target-dir", outside);
  const crate = fs.readdirSync(join(outside, "package")).find((name) => name.endsWith(".crate"));
  run(outside, "tar", "xf", join("package", crate));
  const sources = { packaged: `path = "../${crate.slice(0, -6)}"`, cloned: `git = "${pathToFileURL(project)}"` };
  for (const [name, source] of Object.entries(sources)) {
    const user = folder(name, {
      "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nesa-explorer = { ${source} }`,
      "src/main.rs": fs.readFileSync(join(project, "examples/optimize.rs")),
    });
    const output = run(user, "cargo", "run", "--quiet", "--target-dir", join(project, "target/user"));
    assert.match(output, /^keep 43 locations open: 11\.5% less travel/);
    assert.doesNotMatch(fs.readFileSync(join(user, "Cargo.lock"), "utf8"), /wasm-bindgen|web-sys|js-sys|plotters/);
  }
});
