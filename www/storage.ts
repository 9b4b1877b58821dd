// What the browser keeps. A sandboxed frame or a private window may forbid that, and what was stored then lasts as long
// as the page.

const PREFIX = "esa-explorer:";

export class Store {
  #storage: () => Storage | undefined;
  #inMemory = new Map<string, string>();

  /** Even asking for the `storage` may throw. Without one, the store lasts as long as its object. */
  constructor(storage: () => Storage | undefined) {
    this.#storage = storage;
  }

  keys(): string[] {
    const stored = this.#attempt((storage) => Object.keys(storage)) ?? [];
    const own = stored.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    return [...this.#inMemory.keys(), ...own];
  }

  /** `undefined` if nothing is stored under `key`, or nothing that can be read. */
  recall(key: string): unknown {
    const text = this.#inMemory.get(key) ?? this.#attempt((storage) => storage.getItem(PREFIX + key));
    try {
      return JSON.parse(text ?? "");
    } catch {
      return undefined;
    }
  }

  /** Says whether the value will outlast the page. */
  remember(key: string, value: unknown): boolean {
    const text = JSON.stringify(value);
    this.#inMemory.set(key, text);
    this.#attempt((storage) => {
      storage.setItem(PREFIX + key, text);
      this.#inMemory.delete(key);
    });
    return !this.#inMemory.has(key);
  }

  #attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      const storage = this.#storage();
      return storage && use(storage);
    } catch {
      return undefined;
    }
  }
}

export const betweenVisits = new Store(() => localStorage);
/** It outlasts a reload, and ends with the tab. */
export const inThisTab = new Store(() => sessionStorage);
