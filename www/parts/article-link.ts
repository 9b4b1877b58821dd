import { button } from "../dom";
import type { Session } from "../session";

/** Leads to the whole article. An embed shows one view, and has no such way out. */
export function articleLink(session: Session): HTMLElement {
  const open = (): void =>
    session.change([
      ["view", "lesson"],
      ["figure", "all"],
    ]);
  return button(session.language.say("lesson-read"), open, "link page-only to-article");
}
