// Makes the students' copy of docs/lesson.md: a web page without the quoted passages, which hold the answers.
import { readFileSync } from "node:fs";
import { Marked } from "marked";

const STYLE = `
  body { max-width: 44em; margin: 2em auto; padding: 0 1em; font: 1.05rem/1.5 system-ui, sans-serif; }
  h1, h2 { line-height: 1.2; }
  h2 { margin-top: 1.8em; font-size: 1.25em; }
  li { margin: 0.4em 0; }
  li p { margin: 0; }
  a { color: #0b62b0; }
  @media screen and (prefers-color-scheme: dark) { a { color: #7db8f0; } }
  @media print { h2 { break-after: avoid; } }`;

export function studentsLesson() {
  const source = readFileSync("docs/lesson.md", "utf8");
  const [, title] = source.match(/^# (.*)/);
  const withLinks = source.replace(/^- `(#.+?)` (.*)/gm, "- [$2](index.html$1)");
  const markdown = new Marked({ renderer: { blockquote: () => "" } });
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <title>${title} · ESA Explorer</title>
    <link rel="icon" href="data:," />
    <base target="_blank" />
    <style>${STYLE}</style>
  </head>
  <body><main>${markdown.parse(withLinks)}</main></body>
</html>
`;
}
