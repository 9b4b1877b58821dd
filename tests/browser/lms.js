// A SCORM package in an LMS, which scorm-again plays.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8 } from "fflate";
import { serve } from "./harness.js";

export const fromPackage = (path) => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), "utf8");

/** Hosts a package's files. `launch` opens them in a page, from a record of the student. With none, no LMS answers. */
export async function lmsWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "scorm-"));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  const server = await serve({}, folder);
  const start = strFromU8(files["imsmanifest.xml"]).match(/<resource .*?href="(.*?)"/)[1];
  return {
    async launch(page, record) {
      await page.goto(server.host('<iframe width="1100" height="900"></iframe>'));
      if (record) {
        await page.addScriptTag({ content: fromPackage("scorm-again/dist/scorm12.js") });
        await page.evaluate(startApi, record);
      }
      await page.locator("iframe").evaluate((frame, address) => frame.setAttribute("src", address), server.url + start);
      return { frame: page.frameLocator("iframe"), leave: () => leave(page) };
    },
    close() {
      server.close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** For `evaluate`. It notes each call that the LMS refuses. */
function startApi(record) {
  window.API = new Scorm12API({ logLevel: 5, mastery_override: false });
  API.loadFromJSON({ cmi: record });
  window.errors = [];
  for (const name of ["LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
    const call = API[name].bind(API);
    API[name] = (...values) => {
      const answer = call(...values);
      if (API.LMSGetLastError() !== "0") errors.push([name, ...values]);
      return answer;
    };
  }
}

/** Closes the package, and gives the student's record. */
async function leave(page) {
  await page.evaluate(() => document.querySelector("iframe").remove());
  assert.deepEqual(await page.evaluate(() => [errors, API.isTerminated()]), [[], true]);
  return page.evaluate(() => API.renderCMIToJSONObject().cmi);
}
