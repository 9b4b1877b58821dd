import type { Inputs } from "#full";
import { release } from "../../engine";

interface Work {
  isFor(inputs: Inputs): boolean;
  free(): void;
}

/** Long work of the engine's, kept for as long as the inputs that it depends on stay the same. */
export class WorkCache<Held extends Work> {
  current: Held | undefined;
  #Held: new (
    inputs: Inputs,
  ) => Held;

  constructor(Held: new (inputs: Inputs) => Held, ended: AbortSignal) {
    this.#Held = Held;
    ended.addEventListener("abort", () => this.drop());
  }

  /** It throws the engine's refusal. */
  for(inputs: Inputs): Held {
    if (!this.current?.isFor(inputs)) this.drop();
    this.current ??= new this.#Held(inputs);
    return this.current;
  }

  drop(): void {
    release(this.current);
    this.current = undefined;
  }
}
