// What scripts/bundle.js makes of these imports.
declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.ftl" {
  const text: string;
  export default text;
}

declare module "#worker" {
  /** www/entries/worker.ts, bundled. */
  const script: string;
  export default script;
}

declare module "*.wasm" {
  /** The module's place in the archive, or its file beside the page. */
  const binary: { inArchive: [number, number] } | { url: string };
  export default binary;
}

declare module "#locales" {
  /** Each file of www/locales by its name: its `language-name` and `language-offer`, and all but the English file. */
  const locales: Record<
    string,
    { name: string; offer: string; file?: { inArchive: [number, number] } | { url: string } }
  >;
  export default locales;
}

declare module "#archive" {
  /** In Zstandard, and then in base 85. It is empty where the files lie beside the page. */
  const packed: string;
  export default packed;
}
