import type { Patch, Restrictions, Settings } from "#types";
import type { Keeper } from "./keeper";
import type { Language } from "./language";
import type { State } from "./settings";

/** An explorer inside a view. */
export interface InnerExplorer extends Pick<Session, "root" | "change"> {
  load(state: State): void;
  end(): void;
}

/** What a view and its parts may ask of the explorer that holds them. */
export interface Session {
  readonly root: HTMLElement;
  readonly settings: Settings;
  /** What is hidden, locked or asked under those settings. */
  readonly restrictions: Restrictions;
  readonly language: Language;
  readonly dark: boolean;
  readonly isPrinting: boolean;
  /** In Share or inside a view, where no work of a student may be read or stored. */
  readonly isPreview: boolean;
  /** Aborted when the explorer is removed or its language changes, for everything that must then be freed. */
  readonly ended: AbortSignal;
  /** For what must outlive a change of the language. */
  readonly keeper: Keeper;
  /** The settings that the link or the attributes gave. */
  readonly given: Settings;
  /** Changes settings on the user's behalf. Unless it is to be `exact`, locked and hidden ones are left out. */
  change(patch: Patch, how?: "exact"): void;
  /** Takes back what was typed into the inputs on show. */
  reset(): void;
  createInner(): InnerExplorer;
  /** Shows the settings again. */
  refresh(): void;
  /** Hides the view's results until it has new ones. */
  forgetResults(): void;
  /** Tells a screen reader, once things have settled. */
  announce(text: string): void;
  /** As `announce`, unless a teacher has hidden the answer. */
  announceAnswer(text: string): void;
  /** Draws now or, during an update, at its end: canvas text makes the browser restyle whatever has changed. */
  paint(draw: () => void): void;
  /** Calls `redraw` when the theme or the pixel ratio changes, and before and after printing. */
  onAppearance(redraw: () => void): void;
}
