// What scripts/bundle.js makes of these imports.
declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.ftl" {
  const text: string;
  export default text;
}

declare module "#lesson" {
  /** The students' copy of docs/lesson.md. */
  const html: string;
  export default html;
}

declare module "#later-messages" {
  /** The English messages that are not in `#english.ftl`. */
  const messages: import("./engine").Binary;
  export default messages;
}

declare module "#worker" {
  /** www/entries/worker.ts, bundled. */
  const script: import("./engine").Binary;
  export default script;
}

declare module "*.wasm" {
  const binary: import("./engine").Binary;
  export default binary;
}

declare module "#locales" {
  /** Each file of www/locales by its name: its `language-name` and `language-offer`, and all but the English file. */
  const locales: Record<string, { name: string; offer: string; file?: import("./engine").Binary }>;
  export default locales;
}
