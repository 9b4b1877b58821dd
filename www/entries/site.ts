// index.html and esa-explorer.html.
import { element } from "../dom";
import { LOAD_FAILURE } from "../engine";
import { showPage } from "../site/page";
import { provideGlobals } from "./globals";

const main = document.querySelector("main") ?? document.body;

provideGlobals(() => showPage(main)).catch((error: unknown) => {
  main.replaceChildren(element("p", { role: "alert" }, LOAD_FAILURE), element("p", {}, String(error)));
});
