// What is promised of an error: its fields, its code, and each question's key and answers. Its English is not.
import assert from "node:assert/strict";

/** Each fault begins with its field, which unlike an English sentence has no capital. */
const fieldsOf = (message) => [...message.matchAll(/(?:^|[.?] )([a-z]\w*) /g)].map(([, field]) => field);

/** By key, the answers that end each question's line. */
function questionsOf(message) {
  const lines = message.matchAll(/^mapping\.(.+?): .*[.?:] (.+)$/gm);
  return new Map([...lines].map(([, key, answers]) => [key, answers.split(" | ")]));
}

/** Each is `{error, code}`, with no `error` if the call succeeded. A question may get more answers. */
export function assertSameError(now, then, where) {
  const told = `${where}: ${now.error}, was ${then.error}`;
  assert.equal(now.error === undefined, then.error === undefined, told);
  if (then.error === undefined) return;
  assert.equal(now.code, then.code, told);
  const questions = questionsOf(then.error);
  if (questions.size === 0) assert.deepEqual(fieldsOf(now.error), fieldsOf(then.error), told);
  for (const [key, answers] of questions) {
    const offered = questionsOf(now.error).get(key) ?? [];
    assert.ok(
      answers.every((answer) => offered.includes(answer)),
      told,
    );
  }
}
