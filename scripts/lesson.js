// Makes the students' copy of docs/lesson.md: its HTML without the quoted passages, which hold the exercises' answers.
import { readFileSync } from "node:fs";
import { Marked } from "marked";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** A task list is a question's answers. Each has its explanation on the lines after its first. */
function question(items, group) {
  const answers = items.map(({ text, checked }) => {
    const [answer, ...explanation] = text.split("\n").map((line) => new Marked().parseInline(line));
    const verdict = checked ? "Right." : "Not quite.";
    return `<details name="${group}" class="${checked ? "right" : "wrong"}"><summary>${answer}</summary>
      <p><b>${verdict}</b> ${explanation.join(" ")}</p></details>`;
  });
  return `<div class="quiz">${answers.join("")}</div>`;
}

export function studentsLesson() {
  let questions = 0;
  // A method that returns false leaves its token to the usual rendering.
  const renderer = {
    blockquote: () => "",
    list: ({ items }) => items.every(({ task }) => task) && question(items, `question-${++questions}`),
    code: ({ lang, text }) =>
      lang === "formula" && `<p class="formula">${escaped(text).replace(/.+/g, "<span>$&</span>")}</p>`,
  };
  const source = readFileSync("docs/lesson.md", "utf8")
    .replaceAll("\r", "")
    .replace(/^`#view=lesson&figure=([a-z-]+)`$/gm, '<div data-figure="$1"></div>')
    .replace(/(\d) (s|m|m\/s)\b/g, "$1\u00a0$2")
    .replace(/(\*[a-zA-Z]\*) = /g, "$1\u00a0=\u00a0")
    .replace(/^- `(#.+?)` (.*)/gm, "- [$2]($1)");
  return new Marked({ renderer }).parse(source);
}
