// The page's address holds its settings.
import type { Pairs } from "#types";
import { type Settings, toLink } from "../settings";

/** Safari throws after 100 changes of the address in 10 seconds. */
const WRITE_MS = 150;

export const readAddress = (): Pairs => [...new URLSearchParams(location.hash.slice(1))];

export const linkTo = (settings: Settings): string => `${location.href.split("#")[0]}#${toLink(settings)}`;

/** Calls `edited` when the user edits the address, and gives the function that writes it. */
export function keepAddress(current: () => Settings, edited: () => void): () => void {
  let timer: number | undefined;
  let behind = false;
  const write = (): void => {
    behind = timer !== undefined;
    if (behind) return;
    try {
      history.replaceState(null, "", linkTo(current()));
    } catch {
      // Some hosts forbid it. Share still gives the link.
    }
    timer = setTimeout(() => {
      timer = undefined;
      if (behind) write();
    }, WRITE_MS);
  };
  addEventListener("hashchange", () => {
    behind = false;
    edited();
  });
  return write;
}
