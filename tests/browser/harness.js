// Serves the release build under a sub-path and opens it in a real browser.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { homedir } from "node:os";
import { delimiter, extname, join } from "node:path";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };
const SUB_PATH = "/course/esa/";
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export const dist = join(import.meta.dirname, "../../dist");

export function onPath(...names) {
  const places = process.env.PATH.split(delimiter);
  return names.flatMap((name) => places.map((place) => join(place, name))).find(existsSync);
}

/** `host(html)` gives the address of a page with that body. Each server is an origin of its own. */
export async function serve(headers = {}, site = dist) {
  const pages = new Map();
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname;
    const file = join(site, path.slice(SUB_PATH.length) || "index.html");
    const body = pages.get(path) ?? (path.startsWith(SUB_PATH) && existsSync(file) ? readFileSync(file) : undefined);
    const type = pages.has(path) ? "text/html" : TYPES[extname(file)];
    response.writeHead(body ? 200 : 404, { "content-type": type ?? "text/plain", ...headers }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    url: origin + SUB_PATH,
    host(html) {
      const path = `/host-${pages.size}.html`;
      const head =
        '<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title><link rel="icon" href="data:,">';
      pages.set(path, head + html);
      return origin + path;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/**
 * Ubuntu's browsers are snaps, which can read neither the system's temporary folder nor a hidden one. So Playwright
 * is made to put its profile and downloads in a plain folder at home.
 */
export async function launch(browserType, options) {
  const [scratch, usual] = [mkdtempSync(join(homedir(), "esa-explorer-test-")), process.env.TMPDIR];
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
  process.env.TMPDIR = scratch;
  try {
    return await browserType.launch(options);
  } finally {
    if (usual === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = usual;
  }
}

/** With fonts of its own, so that no test passes or fails by those of the machine. Every Mac has the same ones. */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome") ?? MAC_CHROME;
  const env = { ...process.env, FONTCONFIG_FILE: join(import.meta.dirname, "fonts.conf") };
  return launch(chromium, { executablePath, env, args: ["--disable-gpu", "--disable-quic"] });
}

/** Leaves the first wasm module's memory in `window.wasmMemory`. */
export function watchWasmMemory(page) {
  return page.addInitScript(() => {
    for (const name of ["instantiate", "instantiateStreaming"]) {
      const original = WebAssembly[name];
      WebAssembly[name] = async (...args) => {
        const result = await original(...args);
        window.wasmMemory ??= (result.instance ?? result).exports.memory;
        return result;
      };
    }
  });
}
