import type { Text } from "#types";
import { element, setText } from "../../dom";
import type { Session } from "../../session";

/** The line that says what has become of a file. */
export class FileStatus {
  readonly node = element("p.status");
  #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  /** `more` is announced with it. */
  tell(status: Text, more = ""): void {
    this.#set(status, false, more);
  }

  warn(status: Text): void {
    this.#set(status, true, "");
  }

  #set(status: Text, needsAttention: boolean, more: string): void {
    const text = this.#session.language.render(status);
    setText(this.node, text);
    this.node.classList.toggle("message", needsAttention);
    if (text) this.#session.announce(`${text} ${more}`.trim());
  }
}
