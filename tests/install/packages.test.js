// Both packages, each tried as a user would from a folder outside the checkout. Nothing is published.
import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium, serve } from "../browser/harness.js";
import { commands, folder, outside, project, repository, run } from "./outside.js";

// Debian's cargo cannot clone with its own git library.
process.env.CARGO_NET_GIT_FETCH_WITH_CLI = "true";
// The copies that are built here need not compile every dependency again.
process.env.CARGO_TARGET_DIR ??= join(project, "target");

const source = repository();

// Cargo takes a file that is newer than its last build for changed. A clone has just been written, but holds the very
// files that were built, so git is made to date them back. A file that the clone lacks still fails the build.
const hooks = commands("hooks", { "post-checkout": "#!/bin/sh\ngit ls-files -z | xargs -0 touch -t 200001010000\n" });
Object.assign(process.env, { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "core.hooksPath", GIT_CONFIG_VALUE_0: hooks });

const NPM_USER = {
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
};

const NPM_SOURCES = {
  tarball() {
    run(project, "npm", "pack", "--ignore-scripts", "--pack-destination", outside);
    return join(
      outside,
      fs.readdirSync(outside).find((name) => name.endsWith(".tgz")),
    );
  },
  git: () => `git+${pathToFileURL(source)}`,
};

for (const [name, address] of Object.entries(NPM_SOURCES)) {
  test(`the npm package from ${name} runs in Node, has types, and gives a bundled page the element`, async (t) => {
    const user = folder(name, NPM_USER);
    // From version 12, npm needs this for a git address. Older ones take no notice of it.
    run(user, "npm", "install", "--no-audit", "--allow-git=root", address());
    assert.equal(run(user, "node", "use.js").trim(), "43 30-1");
    const tool = (command) => join(project, "node_modules/.bin", command);
    run(user, tool("tsc"), "--strict", "--noEmit", "--module", "nodenext", "use.ts");

    const [server, browser] = [await serve(), await launchChromium()];
    t.after(() => browser.close().then(server.close));
    const script = run(user, tool("esbuild"), "--bundle", "--format=esm", "page.js");
    const page = await browser.newPage();
    await page.goto(server.host(`<esa-explorer block="1"></esa-explorer><script type="module">${script}</script>`));
    assert.match(await page.locator(".sentence").textContent(), /^Use 52 /);
  });
}

test("the crate works from cargo package and from git, without the browser's crates", () => {
  run(source, "cargo", "package", "--no-verify", "--target-dir", outside);
  const crate = fs.readdirSync(join(outside, "package")).find((name) => name.endsWith(".crate"));
  run(outside, "tar", "xf", join("package", crate));
  const sources = { packaged: `path = "../${crate.slice(0, -6)}"`, cloned: `git = "${pathToFileURL(source)}"` };
  for (const [name, dependency] of Object.entries(sources)) {
    const user = folder(name, {
      "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nesa-explorer = { ${dependency} }`,
      "src/main.rs": fs.readFileSync(join(project, "examples/optimize.rs")),
    });
    const output = run(user, "cargo", "run", "--quiet", "--target-dir", join(project, "target/user"));
    assert.match(output, /^keep 43 locations open: 11\.5% less travel/);
    assert.doesNotMatch(
      fs.readFileSync(join(user, "Cargo.lock"), "utf8"),
      /wasm-bindgen|web-sys|js-sys|plotters|fluent/,
    );
  }
});
