// The files that the user has brought to Your rack. Each owns its answers, a new one replaces the old one only once it
// has been read, and every such change is told and can be undone.
import type { Answers, FileRole, RoleOption, Text } from "#types";
import { Background } from "../background/background";
import { areEqual, Computation, type Computed } from "../computed";
import type { Keeper } from "../keeper";
import { reasonOf } from "../refusal";
import type { Job } from "../slices";
import { message } from "../text";
import { type Arrived, type Delivery, isEdit, type Offered, receive, withSavedAnswers } from "./arrival";
import {
  type Belongings,
  type BroughtFile,
  type Files,
  inUseBeforeReload,
  type Panel,
  panelOf,
  ROLES,
  rememberInThisTab,
  type Said,
} from "./brought-file";
import { answersAbout, merged, NO_ANSWERS, roleOfKey } from "./saved-answers";

/** What has become of the user's last files, and what they can do about it. */
export interface Notice {
  sentences: Text[];
  offers: [label: Text, take: () => void][];
  /** A log that was brought as a bin list. */
  log?: Offered | undefined;
}

const rolesOf = (panel: Panel): FileRole[] => ROLES.filter((role) => panelOf(role) === panel);

function namesOf(files: Partial<Record<string, { name: string } | undefined>>, keys = Object.keys(files)): string {
  return keys.flatMap((key) => files[key]?.name ?? []).join(" + ");
}

export class UserFiles {
  /** Files have a worker to themselves, so that a simulation need not wait for them. */
  readonly background: Background;
  /** About the last change of the files in use. */
  readonly notices: Partial<Record<Panel, Notice | undefined>> = {};
  /** About a file since then that was not taken. The way back from that change stays open beside it. */
  readonly refusals: Partial<Record<Panel, Notice | undefined>> = {};
  #belongings: Belongings;
  #redraw: () => void;
  #deliveries: Record<Panel, Delivery> = { list: {}, log: {} };
  /** They go on while another view is on show. */
  #arrivals: Record<Panel, Computation<Delivery, void>>;

  constructor(keeper: Keeper) {
    this.background = new Background(keeper.ended);
    this.#belongings = keeper.movable.belongings ??= { files: {}, saved: NO_ANSWERS, pastedText: "" };
    this.#redraw = keeper.redraw;
    const arrival = (panel: Panel): Computation<Delivery, void> =>
      new Computation((delivery, job) => this.#receive(delivery, panel, job), keeper.redraw);
    this.#arrivals = { list: arrival("list"), log: arrival("log") };
    for (const panel of ["list", "log"] as const) {
      keeper.ended.addEventListener("abort", () => this.#arrivals[panel].rest());
      const name = namesOf(inUseBeforeReload, rolesOf(panel));
      if (name === "" || namesOf(this.files, rolesOf(panel)) !== "") continue;
      this.notices[panel] = { sentences: [message("files-reloaded", { name })], offers: [] };
    }
  }

  get files(): Files {
    return this.#belongings.files;
  }

  get pastedText(): string {
    return this.#belongings.pastedText;
  }

  set pastedText(text: string) {
    this.#belongings.pastedText = text;
  }

  arrival(panel: Panel): Computed<void> | undefined {
    return this.#arrivals[panel].ifStartedFor(this.#deliveries[panel]);
  }

  /** What is still on its way comes along, unless this delivery has another file in its role. */
  bring(panel: Panel, delivery: Delivery): void {
    const onItsWay = this.arrival(panel)?.state === "running" ? this.#deliveries[panel] : {};
    this.#deliveries[panel] = { ...onItsWay, ...delivery };
    this.#arrivals[panel].start(this.#deliveries[panel]);
    this.#redraw();
  }

  /** The user has emptied the paste box. What is in use stays. */
  takeBack(panel: Panel): void {
    this.#arrivals[panel].rest();
    this.refusals[panel] = undefined;
    this.#redraw();
  }

  remove(role: FileRole): void {
    const sentence = message("file-removed", { name: this.files[role]?.name ?? "" });
    this.#change(panelOf(role), { [role]: undefined }, [sentence]);
  }

  /** A key with no answer goes back to being guessed. */
  answer(changes: RoleOption["changes"]): void {
    for (const [key, answer] of changes) {
      const role = roleOfKey(key) === "stock" && !this.files.stock ? "bins" : roleOfKey(key);
      const { set, remembered } = this.files[role]?.answers ?? NO_ANSWERS;
      const isOther = ([other]: [string, string]): boolean => other !== key;
      const given: [string, string][] = answer === null ? [] : [[key, answer]];
      this.#note(role, {
        answers: { set: [...set.filter(isOther), ...given], remembered: remembered.filter(isOther) },
      });
    }
    this.#redraw();
  }

  choose(role: FileRole, said: Partial<Said>): void {
    this.#note(role, said);
    this.#redraw();
  }

  #note(role: FileRole, said: Partial<Said>): void {
    const file = this.files[role];
    if (file) this.#use({ [role]: { ...file, ...said } });
  }

  #use(files: Files): void {
    this.#belongings.files = { ...this.files, ...files };
    rememberInThisTab(this.files);
  }

  /** Puts `files` to use and says so, with the way back and with `offers`. */
  #change(panel: Panel, files: Files, sentences: Text[], offers: Notice["offers"] = []): void {
    const roles = ROLES.filter((role) => role in files);
    const inTheseRoles = (): Files => Object.fromEntries(roles.map((role) => [role, this.files[role]]));
    const before = inTheseRoles();
    const undo = (): void => {
      const after = inTheseRoles();
      const redo = (): void => this.#change(panel, after, sentences, offers);
      this.#use(before);
      this.#tell(panel, [message("change-undone")], [[message("redo"), redo]]);
    };
    const isUndoable = sentences.length > 0 && !areEqual(before, files);
    this.#use(files);
    this.#tell(panel, sentences, isUndoable ? [[message("undo"), undo], ...offers] : offers);
  }

  #tell(panel: Panel, sentences: Text[], offers: Notice["offers"]): void {
    this.notices[panel] = { sentences, offers };
    this.refusals[panel] = undefined;
    this.#redraw();
  }

  async #receive(delivery: Delivery, panel: Panel, job: Job): Promise<void> {
    const name = namesOf(delivery);
    const inUse = (): Text[] => {
      const present = namesOf(this.files, rolesOf(panel));
      return present === "" ? [] : [message("file-stays", { name: present })];
    };
    const refuse = (reason: Text, offers: Notice["offers"], log?: Offered): void => {
      this.refusals[panel] = { sentences: [message("list-refused", { name, reason }), ...inUse()], offers, log };
    };
    try {
      const arrived = await receive(delivery, panel, this.#belongings, this.background, job);
      job.signal?.throwIfAborted();
      const accept = (): void => this.#accept(arrived, delivery, panel);
      const log = arrived.isALog ? delivery.bins : undefined;
      if (arrived.refusal === null || !(log || this.#wouldLoseWork(arrived.files))) accept();
      else refuse(arrived.refusal, [[message("open-anyway"), accept]], log);
    } catch (error) {
      job.signal?.throwIfAborted();
      refuse(reasonOf(error), []);
    }
  }

  #wouldLoseWork(files: Files): boolean {
    const isWorthKeeping = (file: BroughtFile | undefined): boolean =>
      file !== undefined && (!file.wasRefused || file.answers.set.length > 0);
    return ROLES.some((role) => role in files && isWorthKeeping(this.files[role]));
  }

  #accept({ files, saved }: Arrived, delivery: Delivery, panel: Panel): void {
    // The way back leads to the file from before the typing, and not to the last key.
    if (!saved && isEdit(this.files.bins, files.bins)) {
      this.#use(files);
      this.refusals[panel] = undefined;
      return;
    }
    const sentences: Text[] = [];
    const offers: Notice["offers"] = [];
    for (const role of ROLES.filter((role) => role in files)) {
      const told = this.#tellAbout(role, files[role]);
      sentences.push(...told.sentences);
      offers.push(...told.offers);
    }
    if (!saved) {
      this.#change(panel, files, sentences, offers);
      return;
    }
    this.#keepForNextFiles(saved);
    sentences.push(message("answers-loaded", { name: delivery.answers?.name ?? "" }));
    this.#change(panel, withSavedAnswers({ ...this.files, ...files }, saved, panel), sentences, offers);
  }

  /** What it means that `file` takes this role. */
  #tellAbout(role: FileRole, file: BroughtFile | undefined): Pick<Notice, "sentences" | "offers"> {
    const old = this.files[role];
    const panel = panelOf(role);
    if (old && !file) {
      const useAgain = (): void => this.#change(panel, { [role]: old }, [message("stock-joined", { name: old.name })]);
      return {
        sentences: [message("stock-set-aside", { name: old.name })],
        offers: [[message("use-stock"), useAgain]],
      };
    }
    if (!file) return { sentences: [], offers: [] };
    const { name } = file;
    const isReplacement = old !== undefined && old.fingerprint !== file.fingerprint;
    const sentences: Text[] = isReplacement ? [message("file-replaced", { name, old: old.name })] : [];
    if (file.answers.set.length > 0)
      return { sentences: [...sentences, message("answers-kept", { name })], offers: [] };
    if (!isReplacement || old.answers.set.length === 0) return { sentences, offers: [] };
    const takeOver = (): void => {
      const now = this.files[role] ?? file;
      const answers = merged(old.answers, now.answers);
      this.#change(panel, { [role]: { ...now, answers } }, [message("answers-kept", { name })]);
    };
    return {
      sentences: [...sentences, message("answers-left-behind")],
      offers: [[message("use-old-answers"), takeOver]],
    };
  }

  /** Answers that say nothing about a list, or about a log, leave those for it as they are. */
  #keepForNextFiles(saved: Answers): void {
    const latestFor = (panel: Panel): Answers => {
      const about = answersAbout(saved, rolesOf(panel));
      const saysNothing = about.set.length + about.remembered.length === 0;
      return saysNothing ? answersAbout(this.#belongings.saved, rolesOf(panel)) : about;
    };
    this.#belongings.saved = merged(latestFor("list"), latestFor("log"));
  }
}
