// The files that the user has brought to Your rack, and the answers about them. The list and the log each use the other.
import type { Answers, FileRole, RoleOption } from "#types";
import type { Import } from "../background/jobs";
import type { BroughtFile, BroughtList } from "../session";
import { importOf } from "./import";
import { answersFromJson } from "./saved-answers";

/** A larger file is not copied. It is past every limit, and its job says so. */
const MOST_COPIED = 2 ** 27;

export class UserFiles {
  readonly list: BroughtList;
  /** The files that could not be opened. One must not stop the reading of another. */
  #refused = new WeakSet<BroughtFile>();
  #listeners: (() => void)[] = [];
  #arrivals: Promise<unknown> = Promise.resolve();

  constructor(list: BroughtList) {
    this.list = list;
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Files arrive in the order in which they were brought. A new list or log starts from the saved answers. */
  bring(role: FileRole, file: BroughtFile | undefined): void {
    this.#arrivals = this.#arrivals.then(async () => {
      const contents = file && (await inMemory(file.contents));
      const { files } = this.list;
      // Another list of bins drops the stock that was joined to the last.
      if (role === "bins" && files.bins) files.stock = undefined;
      if (role !== "stock") this.#startAnswers((key) => key.startsWith("log.") === (role === "log"));
      if (role === "bins") this.list.aisle = "";
      files[role] = file && contents && { name: file.name, contents };
      this.#tell();
    });
  }

  /** It throws a refusal if the file holds no answers. */
  async loadAnswers(file: Blob): Promise<void> {
    const loading = this.#arrivals.then(async () => {
      this.list.saved = answersFromJson(await file.slice(0, 1e6).text());
      this.#startAnswers(() => true);
      this.#tell();
    });
    this.#arrivals = loading.catch(() => undefined);
    return loading;
  }

  /** A key with no answer goes back to being guessed. */
  answer(changes: RoleOption["changes"]): void {
    for (const [key, answer] of changes) {
      if (answer === null) this.list.answers.delete(key);
      else this.list.answers.set(key, answer);
    }
    this.#tell();
  }

  /** The import that reads the file in this role, with the other files as far as they can be opened. */
  importFor(role: "bins" | "log", inputs?: Uint8Array): Import {
    const { files, answers, saved, aisle = "" } = this.list;
    const isOwn = (other: FileRole): boolean => (other === "log") === (role === "log");
    const contents = (other: FileRole): Blob | undefined => {
      const file = files[other];
      return file && (isOwn(other) || !this.#refused.has(file)) ? file.contents : undefined;
    };
    const bins = contents("bins");
    const chosen = { bins, stock: bins && contents("stock"), log: contents("log") };
    const given: Answers = { set: [...answers], remembered: saved?.remembered ?? [] };
    return importOf(chosen, given, inputs, role === "bins" ? aisle : undefined);
  }

  markRefused(role: FileRole): void {
    const file = this.list.files[role];
    if (!file || this.#refused.has(file)) return;
    this.#refused.add(file);
    this.#tell();
  }

  #startAnswers(isWanted: (key: string) => boolean): void {
    const kept = [...this.list.answers].filter(([key]) => !isWanted(key));
    this.list.answers = new Map([...kept, ...(this.list.saved?.set ?? []).filter(([key]) => isWanted(key))]);
  }

  #tell(): void {
    for (const listener of this.#listeners) listener();
  }
}

/** A file is read again for each sheet, and by each new worker. Meanwhile it may change on the disk. */
async function inMemory(file: Blob): Promise<Blob> {
  if (!(file instanceof File) || file.size > MOST_COPIED) return file;
  return file.arrayBuffer().then(
    (bytes) => new Blob([bytes]),
    () => file,
  );
}
