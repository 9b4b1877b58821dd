// What scripts/bundle.js makes of these imports.
declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.wasm" {
  /** A file beside the page, or the module itself, gzipped and in base64. */
  const binary: { url: string } | { packed: string };
  export default binary;
}
