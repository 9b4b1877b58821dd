import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { hosted } from "./hosts.js";
import * as it from "./session.js";

const { blankPage, input, open, press, shows } = it;
const MARKUP = `<img src=x onerror="throw 1"> & "$&" </script>`;

const link = (page) => page.getByLabel("Link", { exact: true }).inputValue();

test("Share opens on a few choices, locks all inputs at once, and remembers", async (t) => {
  const page = await open(t, "view=rack");
  await press(page, "Share");
  await page.locator(".preview canvas:visible").first().waitFor();
  assert.equal(await page.locator(".builder > :first-child select:visible").count(), 0);
  await page.getByLabel("Lock all inputs").check();
  await page.getByLabel("Your title").fill("Week 3");
  const chosen = await link(page);
  const student = await open(t, new URL(chosen).hash.slice(1));
  assert.equal(await student.locator(".inputs :is(input, select):visible:enabled").count(), 0);

  await page.reload();
  await press(page, "Share");
  await page.locator(".preview canvas:visible").first().waitFor();
  assert.deepEqual([await link(page), await page.getByLabel("Lock all inputs").isChecked()], [chosen, true]);
  await press(page, "A slide");
  assert.match(
    await page.getByLabel("Iframe snippet").inputValue(),
    /data-external="1".*heading=Week\+3.*slide=control/,
  );
  await press(page, "Homework");
  assert.doesNotMatch(await link(page), /heading/);
  await press(page, "A page in an LMS");
  assert.equal(await link(page), chosen);
  await press(page, "Forget my choices");
  assert.doesNotMatch(await link(page), /&lock|heading/);
});

test("a slide with all inputs locked still takes a guess, and its teacher hears that the link is local", async (t) => {
  const page = await open(t);
  await press(page, "Share");
  await shows(page, "This page runs on your own computer");
  await page.getByLabel("Lock all inputs").check();
  await page.getByLabel("until the student has guessed").check();
  assert.equal(await page.getByLabel("Lock all inputs").isChecked(), true);
  const student = await open(t, new URL(await link(page)).hash.slice(1));
  assert.equal(await input(student, "capacity").isEnabled(), false);
  await input(student, "open").fill("43");
  await press(student, "Show the answer");
  await shows(student, "You guessed 43, and that is the best.");
});

test("a teacher's words stay text in a snippet and in the one file, which opens with the settings", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "shared-"));
  t.after(() => rmSync(folder, { recursive: true }));
  async function downloadAndOpen(teacher, name) {
    writeFileSync(join(folder, name), await it.saved(teacher, "Download as one file"));
    const page = await blankPage(t, { offline: true });
    await page.goto(pathToFileURL(join(folder, name)).href);
    return page;
  }
  const teacher = await open(t, "block=1");
  await press(teacher, "Share");
  await teacher.getByLabel("Your title").fill(MARKUP);
  await teacher.getByLabel("Your question").fill(`Why?\n${MARKUP}`);
  const embed = (await hosted(t, await teacher.getByLabel("Iframe snippet").inputValue())).frameLocator("iframe");
  const file = await downloadAndOpen(teacher, "first.html");
  for (const scope of [embed, file]) {
    await shows(scope, "Use 52 of the 375");
    assert.deepEqual(await scope.locator(".teachers-words > *").allTextContents(), [MARKUP, `Why?\n${MARKUP}`]);
  }

  // The one file can pass itself on, with no network.
  await input(file, "block").fill("30");
  await press(file, "Share");
  await shows(await downloadAndOpen(file, "second.html"), "Use 39 of the 375");
});

test("the QR code holds the link", async (t) => {
  const page = await open(t, "capacity=900&theme=dark");
  await press(page, "Share");
  await page.getByLabel("Your title").fill("仓库 3");
  await press(page, "Show a QR code");
  const SCALE = 4;
  const [size, pixels] = await page.locator(".qr-code").evaluate((code, scale) => {
    const context = new OffscreenCanvas(scale * code.width, scale * code.width).getContext("2d");
    context.imageSmoothingEnabled = false;
    context.drawImage(code, 0, 0, scale * code.width, scale * code.width);
    return [scale * code.width, [...context.getImageData(0, 0, scale * code.width, scale * code.width).data]];
  }, SCALE);
  assert.equal(jsQR(Uint8ClampedArray.from(pixels), size, size).data, await link(page));
});

test("an embed tells its host its height, as it grows and as it shrinks", async (t) => {
  const resizing = `<script>addEventListener("message", ({ data }) => {
    (window.heard ??= new Set()).add(data.subject);
    document.querySelector("iframe").height = data.height;
  })</script>`;
  const host = await hosted(
    t,
    `${resizing}<iframe width="960" height="200" style="border:0" src="${it.server.url}#embed=1"></iframe>`,
  );
  const frame = host.frameLocator("iframe");
  const heightIs = (test) => host.waitForFunction(`document.querySelector("iframe").height ${test}`);
  await heightIs("== 600");
  await it.unfold(frame);
  await heightIs("> 700");
  await it.unfold(frame);
  await heightIs("== 600");
  assert.deepEqual(await host.evaluate(() => [...heard]), ["esa.frameResize", "lti.frameResize"]);
});

test("what Share remembers of one lesson stays out of another", async (t) => {
  const page = await open(t);
  await press(page, "Share");
  await page.getByLabel("Your title").fill("Week 3");
  await page.getByLabel("Lock all inputs").check();
  await press(page, "Homework");
  await press(page, "Close");
  for (const other of ["heading=Week+5&hide=answer", "view=sensitivity", "theme=dark"]) {
    await page.goto(`${it.server.url}#${other}`);
    await press(page, "Share");
    await page.locator(".preview .view").waitFor();
    assert.equal(new URL(await link(page)).hash, `#capacity=1500&utilization=0.75&shape=0.75&block=20&${other}`);
    await press(page, "Close");
  }
});

test("“Copied.” goes when the link changes", async (t) => {
  const page = await open(t, "", { permissions: ["clipboard-write"] });
  await press(page, "Share");
  await press(page, "Copy the link");
  await shows(page, "Copied.");
  await page.getByLabel("Your title").fill("Week 3");
  assert.equal(await page.getByText("Copied.").count(), 0);
});

test("Share's choices outlast another language of the page, which overrules the remembered one", async (t) => {
  const page = await open(t, "capacity=900");
  await it.openShareDetails(page);
  await page.getByLabel("Your title").fill("Week 1");
  await page.getByLabel("Language", { exact: true }).selectOption("fr");
  for (const name of ["Close", "Language EN", "Deutsch", "Teilen"]) await press(page, name);
  await page.locator(".preview .view").waitFor();
  assert.match(await link(page), /heading=Week\+1&lang=de$/);
});
