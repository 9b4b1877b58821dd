// What every browser test starts from: one server and one browser a file, and pages that must stay clean.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after } from "node:test";
import { launchChromium, serve } from "./harness.js";

export const server = await serve();
export const browser = await launchChromium();
export const BASE = { capacity: 1500, utilization: 0.75, shape: 0.75, block: 20 };
export const BASE_ANSWER = "Use 43 of the 375 open locations, and the crane travels 11.5% less than with all 375.";
export const AISLE = {
  columns: 70,
  levels: 10,
  sides: 2,
  slotWidth: 1,
  slotHeight: 1.8,
  speedX: 3,
  speedY: 1,
  utilization: 0.75,
  block: 1,
};
export const VIEWS = ["optimize", "sensitivity", "simulate", "rack", "explain"];
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };

after(async () => {
  await browser.close();
  server.close();
});

/** A page that fails test `t` on any error that is not `tolerated`, and on any request to another host. */
export async function blankPage(t, { tolerated = /^$/, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  const troubles = [];
  page.setDefaultTimeout(20_000);
  page.requested = [];
  page.on("pageerror", (error) => tolerated.test(error.message || "no message") || troubles.push(error.stack));
  page.on("console", (line) => line.type() === "error" && !tolerated.test(line.text()) && troubles.push(line.text()));
  page.on("request", (request) => {
    page.requested.push(request.url());
    if (!/^(http:\/\/127\.0\.0\.1:|file:|blob:|data:)/.test(request.url())) troubles.push(`requested ${request.url()}`);
  });
  t.after(async () => {
    await page.close();
    assert.deepEqual(troubles, []);
  });
  return page;
}

export async function open(t, link = "", options = {}) {
  const page = await blankPage(t, options);
  await page.goto(`${server.url}#${link}`);
  await page.locator(".view").waitFor();
  await frames(page);
  return page;
}

export const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
/** Waits until no simulation is under way in the first view. A second one is Share's preview. */
export function settled(page) {
  const idle = page.locator(".view:not(:has([aria-busy], .task:not([hidden])))");
  return page.locator(".view").first().and(idle).waitFor({ timeout: 60_000 });
}
export const input = (scope, key) => scope.locator(`[name="${key}"]`);
export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).first().click();
/** Opens Share, and its fold of the view, the language, the panels and the single inputs. */
export async function openShareDetails(page) {
  await press(page, "Share");
  await page.getByText("View, language, panels and single inputs").click();
}
export const sentence = (scope) => scope.locator(".headline .sentence").textContent();
export const shows = (scope, text) =>
  scope.getByText(text).and(scope.locator(":not(.unseen):visible")).first().waitFor();
export const fact = (scope, label) =>
  scope.locator(`.facts:not([hidden] *) div:has(dt:text-is("${label}")) b`).first().textContent();
export const pixels = (canvas) => canvas.evaluate((node) => node.toDataURL());
export const linkBecomes = (page, part) => page.waitForFunction((text) => location.hash.includes(text), part);

export function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** The bytes of the file that a button saves. */
export async function saved(page, name, scope = page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(scope, name)]);
  return readFileSync(await download.path());
}

/** Presses an item in the menu of the first picture in `scope`. */
export async function chooseInMenu(scope, name) {
  await scope.locator(".tools > summary:visible").first().click();
  await press(scope, name);
}

/** The bytes of the first picture in `scope`, saved in that format. */
export async function savedAs(page, format, scope = page) {
  const [download] = await Promise.all([page.waitForEvent("download"), chooseInMenu(scope, `Save as ${format}`)]);
  return readFileSync(await download.path());
}

/** A canvas in the fold has no size until the frame after it opens. */
export async function unfold(scope) {
  const summary = scope.locator(".more > summary:visible");
  await summary.click();
  await frames(summary);
}

/** For `evaluate`: whether anything is drawn on a canvas. */
export const isInked = (canvas) =>
  canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);

export async function swipe(page, from, to) {
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  const at = (share) => ({ x: from[0] + share * (to[0] - from[0]), y: from[1] + share * (to[1] - from[1]) });
  await touch("touchStart", at(0));
  for (let step = 1; step <= 10; step++) await touch("touchMove", at(step / 10));
  await touch("touchEnd");
  await frames(page);
}

/** Drops a file on the node, as from the desktop. */
export const drop = (node, name, text) =>
  node.evaluate(
    (node, [name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      node.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
