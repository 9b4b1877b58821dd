// A long seeded run of random inputs and clicks. After each burst, the page must show what its own link shows afresh.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open } from "./session.js";

const STEPS = Number(process.env.MONKEY_STEPS ?? 900);

async function burst([seed, steps]) {
  let state = seed * 7919 + 1;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % Math.max(count, 1);
  };
  const any = (items) => items[below(items.length)];
  const TEXTS = [
    "",
    "-1",
    "1e308",
    "0,5",
    "75%",
    "1",
    "2",
    "3",
    "20",
    "0.01",
    "0.999",
    "1 500",
    "1000000",
    "10000",
    "<b>",
  ];
  for (let step = 0; step < steps; step++) {
    const scope = document.querySelector("dialog") ?? document;
    const usable = (node) => node.checkVisibility() && !/PNG|SVG|CSV|Save|Choose a|Copy/.test(node.textContent);
    const controls = [...scope.querySelectorAll("button, input, select, canvas")].filter(usable);
    const faulty = scope.querySelector(".faulty input");
    const reset = controls.find((node) => node.textContent === "Reset");
    const node = faulty && reset && below(3) === 0 ? reset : any(controls);
    if (node?.matches("canvas")) {
      const { x, y, width, height } = node.getBoundingClientRect();
      node.dispatchEvent(
        new MouseEvent("click", { clientX: x + below(Math.ceil(width)), clientY: y + below(Math.ceil(height)) }),
      );
    } else if (node?.matches("button, [type=checkbox]")) node.click();
    else if (node) {
      node.value = node.options
        ? any(node.options)?.value
        : node.type === "range"
          ? below(Number(node.max) + 1)
          : any(TEXTS);
      for (const type of ["input", "change"]) node.dispatchEvent(new Event(type, { bubbles: true }));
    }
    await new Promise((next) => (below(4) === 0 ? requestAnimationFrame(next) : setTimeout(next)));
  }
  document.querySelector("dialog")?.close();
  await new Promise((later) => setTimeout(later, 400));
}

async function shown(page) {
  await page.waitForFunction(() => document.querySelector(".view.stale, .view:not(:has([aria-busy]))"));
  return page.evaluate(() => {
    const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
    // What a simulation has measured is not in the link, but the model's values beside it are, until a wave.
    const results = texts(".view:not(.stale, .simulate) :is(.headline .sentence, .results > .facts)");
    return { results, faults: texts(".inputs .faulty .message") };
  });
}

test("random use leaves no error, no hang and no stale result", async (t) => {
  const page = await open(t);
  for (let seed = 0; seed < STEPS / 60; seed++) {
    await page.evaluate(burst, [seed, 60]);
    const [link, used] = [new URL(page.url()).hash.slice(1), await shown(page)];
    const fresh = await open(t, link);
    if (!used.results[0]?.includes("cancelled")) assert.deepEqual(used, await shown(fresh), link);
    await fresh.close();
  }
});
