// What the browser keeps between visits. A sandboxed frame or a private window may forbid that, and what was stored
// then lasts as long as the page.

const inMemory = new Map<string, string>();

/** `undefined` if nothing is stored under `key`, or nothing that can be read. */
export function recall(key: string): unknown {
  try {
    return JSON.parse(inMemory.get(key) ?? localStorage.getItem(`esa-explorer:${key}`) ?? "");
  } catch {
    return undefined;
  }
}

/** Says whether the value will outlast the page. */
export function remember(key: string, value: unknown): boolean {
  const text = JSON.stringify(value);
  try {
    localStorage.setItem(`esa-explorer:${key}`, text);
    inMemory.delete(key);
    return true;
  } catch {
    inMemory.set(key, text);
    return false;
  }
}
