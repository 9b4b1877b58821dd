// An explorer's settings: what its host gave, and on top of that what the user typed.
import { changes, readLink, resetTo, restrictions } from "#core";
import type { Key, Patch, Restrictions, Settings, Text } from "#types";
import { defaults, type Pairs, patched, type State } from "./settings";

export class Layers {
  readonly given: Settings;
  /** What is wrong with the link or the attributes. */
  readonly complaints: Text[];
  settings: Settings;
  restrictions: Restrictions;
  #givenPairs: Pairs;

  constructor({ given, typed }: State) {
    const [patch, complaints] = readLink(given);
    const [typedPatch] = readLink(typed);
    this.#givenPairs = given;
    this.complaints = complaints;
    this.given = patched(defaults(), patch);
    this.settings = patched(this.given, typedPatch);
    this.restrictions = restrictions(this.settings, this.given);
  }

  get state(): State {
    const typed = Object.entries(this.settings).filter(([key, text]) => text !== this.given[key as Key]);
    return { given: this.#givenPairs, typed };
  }

  /** Says whether anything has changed. */
  type(patch: Patch, isExact: boolean): boolean {
    const allowed = changes(this.settings, patch, isExact);
    if (allowed.length === 0) return false;
    this.settings = patched(this.settings, allowed);
    this.restrictions = restrictions(this.settings, this.given);
    return true;
  }

  /** What Reset would change. */
  get reset(): Patch {
    return resetTo(this.settings, this.given);
  }
}
