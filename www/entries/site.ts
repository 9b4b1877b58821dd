// index.html and esa-explorer.html.
import { element } from "../dom";
import { english } from "../language";
import { bakedLink, isScormPackage, keepOwnSource } from "../site/baked";
import { showPage } from "../site/page";
import { isTooOld, loadFailure } from "../support";
import { provideGlobals } from "./globals";

const main = document.querySelector("main") ?? document.body;

async function start(): Promise<void> {
  if (document.getElementById("licences")) keepOwnSource();
  const lms = isScormPackage() ? (await import("../course/lms")).connectToLms() : undefined;
  if (new URLSearchParams(bakedLink()).get("view") !== "exercise") lms?.giveFullMarks();
  await provideGlobals(() => showPage(main));
}

if (!isTooOld()) {
  start().catch((error: unknown) => {
    main.replaceChildren(
      element("p", { role: "alert" }, english.render(loadFailure(error))),
      element("p", {}, String(error)),
    );
  });
}
