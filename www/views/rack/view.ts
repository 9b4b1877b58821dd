// Your rack: five questions about one aisle.
import { aisleOutcome, carried, Form, hints, unusedDualShare } from "#full";
import type { Patch, Topic as TopicName } from "#types";
import { button, element, part, setAttribute, setAvailable, setHidden, setNote, setText } from "../../dom";
import { borrowing } from "../../engine";
import { Controls } from "../../parts/controls";
import type { Session } from "../../session";
import { fieldLabel, optionLabels } from "../../settings";
import type { View } from "../view";
import { aisleForm } from "./aisle-form";
import { ClassesTopic } from "./classes-topic";
import { CranesTopic } from "./cranes-topic";
import { GainTopic } from "./gain-topic";
import { LogPanel } from "./log-panel";
import { MovesTopic } from "./moves-topic";
import { ReplayTopic } from "./replay-topic";
import type { Topic } from "./topic";

export function rackView(session: Session): View {
  const { language } = session;
  const { say } = language;
  const withForm = <Result>(use: (form: Form) => Result): Result =>
    borrowing(new Form(session.settings, language), use);
  let isValid = false;
  const carryButton = (label: string, patch: Patch): HTMLElement =>
    button(label, () => isValid && session.restrictions.canCarry && session.change([...withForm(carried), ...patch]));
  const carry = carryButton(say("carry"), [["view", "optimize"]]);
  const watch = carryButton(say("watch-classes"), [
    ["view", "simulate"],
    ["abc", "1"],
  ]);

  const controls = new Controls(session);
  const moves = new MovesTopic(session);
  const log = new LogPanel(session);
  const topics: Record<TopicName, Topic> = {
    gain: new GainTopic(session, controls, carry),
    cranes: new CranesTopic(session, controls),
    classes: new ClassesTopic(session, controls, watch, log),
    moves,
    replay: new ReplayTopic(session, controls, log),
  };
  const aisle = aisleForm(session, controls);
  let current = topics.gain;

  const topicNames = Object.keys(topics) as TopicName[];
  const labels = new Map(optionLabels(language, "topic"));
  const tabs = topicNames.map((name) => {
    const tab = button(labels.get(name) ?? "", () => session.change([["topic", name]]), "chip");
    tab.dataset.opens = name;
    return tab;
  });
  const choice = element("div.topics", { role: "group", "aria-label": fieldLabel(language, "topic") }, ...tabs);
  const headline = element("div");
  const dualShareNote = part("answer", say("part-answer"), element("p.note", { hidden: true }));
  const panelNames: Partial<Record<TopicName, string>> = {
    cranes: "cranes",
    classes: "zones",
    moves: "bins",
    replay: "bins",
  };
  const groups: HTMLElement[] = [];

  /** One node for each question, with that list of its nodes. */
  function grouped(list: "pictures" | "inputs" | "results"): HTMLElement[] {
    const made = topicNames.map((name) => {
      const remaining = list === "inputs" ? controls.remaining(name) : [];
      const group = element("div", { "data-topic": name }, ...topics[name][list], ...remaining);
      const panel = panelNames[name];
      return panel ? part(panel, panel === "bins" ? say("part-files") : (labels.get(name) ?? ""), group) : group;
    });
    groups.push(...made);
    return made;
  }

  function open(): void {
    const { topic: name, topics: offered, hidden, fixed } = session.restrictions;
    setHidden(choice, offered.length < 2 || hidden.includes("topic"));
    for (const tab of tabs) {
      setHidden(tab, !offered.includes(tab.dataset.opens as TopicName));
      setAttribute(tab, "aria-pressed", String(tab.dataset.opens === name));
      setAvailable(tab, !fixed.includes("topic"));
    }
    for (const group of groups) setHidden(group, group.dataset.topic !== name);
    if (headline.firstChild === topics[name].headline) return;
    clearBusyMarks();
    // If the new question's input is at fault, its last results must not show.
    session.forgetResults();
    current = topics[name];
    headline.replaceChildren(current.headline);
  }

  function clearBusyMarks(): void {
    for (const node of session.root.querySelectorAll("[aria-busy]")) node.ariaBusy = null;
  }

  // A file that misses its zone would replace the page, so the whole explorer takes it.
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    const take = (event: DragEvent): void => {
      const hasFiles = headline.isConnected && event.dataTransfer?.types.includes("Files") === true;
      headline.closest(".view")?.classList.toggle("awaits-drop", hasFiles && type === "dragover");
      if (!hasFiles) return;
      event.preventDefault();
      if (type === "drop") (current.receive ? current : moves).receive?.([...(event.dataTransfer?.files ?? [])]);
    };
    session.root.addEventListener(type, take, { signal: session.ended });
  }

  return {
    Form,
    controls,
    layout: "sidebar",
    choice,
    headline,
    pictures: [dualShareNote, ...grouped("pictures")],
    inputs: [...grouped("inputs"), ...aisle.nodes],
    results: grouped("results"),
    update(form, settings) {
      open();
      controls.hints = hints(form);
      controls.overruled = [];
      setNote(dualShareNote, current.assumesDualCommands ? language.render(unusedDualShare(form)) : "");
      aisle.update(form, settings);
      try {
        current.show(form);
      } catch (error) {
        current.showNoResult?.();
        // Such a headline tells of work, which the fault has ended.
        if (current.headline.ariaBusy) setText(current.headline, say("no-answer-yet"));
        throw error;
      }
      const outcome = aisleOutcome(form) ?? undefined;
      for (const node of [carry, watch]) setAvailable(node, session.restrictions.canCarry);
      isValid = true;
      return outcome;
    },
    rest() {
      isValid = false;
      clearBusyMarks();
    },
  };
}
