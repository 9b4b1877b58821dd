// esa-explorer.js, for a script tag in any page. If the engine cannot load, each element says so.
import { provideGlobals } from "./globals";

provideGlobals().catch(console.error);
