/** Whether a text has been mended, and not replaced: at least half of it is as it was, at its start and its end. */
export function isMended(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return 2 * (start + end) >= Math.max(before.length, after.length);
}
