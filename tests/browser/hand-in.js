// Writes a hand-in's code from the format's description in docs/teaching.md, and from nothing of the product's.
import { createHash } from "node:crypto";

const varint = (number) => (number < 128 ? [number] : [(number % 128) + 128, ...varint(Math.floor(number / 128))]);
const text = (words) => [...varint(Buffer.byteLength(words)), ...Buffer.from(words)];
const list = (items) => [...varint(items.length), ...items.flat()];

/** `tasks` has each task's answers under its name. */
export function handInCode({ hash, course, student, seconds = 1_800_000_000, tasks }) {
  const answers = Object.entries(tasks).map(([name, own]) => [...text(name), ...list(own.map(String).map(text))]);
  const values = Buffer.from([...text(hash), ...text(course), ...text(student), ...varint(seconds), ...list(answers)]);
  const bytes = [...values, ...createHash("sha256").update(values).digest().subarray(0, 4)];
  const bits = bytes.map((byte) => byte.toString(2).padStart(8, "0")).join("");
  const letter = (five) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"[Number.parseInt(five.padEnd(5, "0"), 2)];
  return `ESAWORK1:${bits
    .match(/.{1,5}/g)
    .map(letter)
    .join("")}.`;
}
