import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist } from "./harness.js";
import { blankPage, open, press } from "./session.js";

function assertNotices(text, where) {
  for (const notice of [
    /^plotters [\d.]+ \(MIT\)/m,
    /^calamine [\d.]+ \(MIT\)/m,
    /^@fluent\/bundle [\d.]+ \(Apache-2\.0\)/m,
    /^The Rust standard library/m,
    /Permission is hereby granted, free of charge/,
    /TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION/,
    /Copyright © WHATWG/,
  ])
    assert.ok(notice.test(text), `${where}: ${notice}`);
}

test("the element's script and the npm package carry the licences", () => {
  for (const file of ["esa-explorer.js", "../package/licences.txt"])
    assertNotices(readFileSync(join(dist, file), "utf8"), file);
});

test("the site links to the licences and to the paper, and loads neither until asked", async (t) => {
  const page = await open(t);
  assert.doesNotMatch(page.requested.join(), /licences/);
  const paper = page.getByRole("link", { name: "ERIM Report ERS-2009-004-LIS" });
  assert.equal(await paper.getAttribute("href"), "http://hdl.handle.net/1765/14615");
  const address = await page.getByRole("link", { name: "Licences" }).evaluate((link) => link.href);
  assertNotices(await (await page.request.get(address)).text(), address);
});

test("the one file shows the licences with no network", async (t) => {
  const page = await blankPage(t, { offline: true });
  await page.goto(pathToFileURL(join(dist, "esa-explorer.html")).href);
  await press(page, "Licences");
  assertNotices(await page.locator("dialog pre").textContent(), "the dialog");
});
