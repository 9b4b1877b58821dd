// What must hold before the site is published. It is short, and asks nothing that a newer browser might do otherwise.
import { test } from "node:test";
import { BASE_ANSWER, blankPage, press, server, shows } from "./session.js";

for (const file of ["index.html", "esa-explorer.html"]) {
  test(`${file} gives the paper's answer, and each view opens`, async (t) => {
    const page = await blankPage(t, { tolerated: /./ });
    await page.goto(server.url + file);
    await shows(page, BASE_ANSWER);
    for (const [view, answer] of [
      ["Sensitivity", "The block size hardly matters"],
      ["Simulate", "The model predicts"],
      ["How it works", "Six steps show"],
      ["Your rack", "loads an hour instead of"],
    ]) {
      await press(page, view);
      await shows(page, answer);
    }
  });
}
