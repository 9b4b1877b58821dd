import { Form, Playback } from "#full";
import type { Key, RackEvent } from "#types";
import { button, element, part, setAvailable, setHidden, setText } from "../../dom";
import { borrowing } from "../../engine";
import { Controls } from "../../parts/controls";
import { Facts } from "../../parts/facts";
import { FigureView } from "../../parts/figure";
import { Fold } from "../../parts/fold";
import { More } from "../../parts/more";
import { OpenChooser, warehouseForm } from "../../parts/warehouse-form";
import { faultsOf } from "../../refusal";
import type { Session } from "../../session";

import type { View } from "../view";
import { LongRuns } from "./long-runs";
import { Player } from "./player";

const RARELY_USED: Key[] = ["leftPolicy", "queue", "seed"];

export function simulateView(session: Session): View {
  const { language } = session;
  const { say } = language;
  const controls = new Controls(session);
  const facts = new Facts(language, "row");
  const racks = new FigureView(session, "racks").asMain();
  const means = new FigureView(session, "chart");
  const chooser = new OpenChooser(session, controls);
  const longRuns = new LongRuns(session, controls.add("cycles").node);
  const player = session.keeper.keep(Player);
  player.render = render;
  let valid = false;

  /** A button that does nothing while the inputs are at fault. */
  const action = (label: string, act: (playback: Playback) => void, style?: string): HTMLButtonElement =>
    button(label, () => valid && player.playback && act(player.playback), style);
  const play = action(say("play"), () => player.start(player.isRunning ? "paused" : "playing"), "primary");
  const skip = action(say("skip-ahead"), () => player.start("skipping"), "skip");
  const step = action(say("one-cycle"), () => player.start("one trip"));
  const restart = action(say("restart"), () => {
    try {
      player.load(borrowing(new Form(session.settings, language), (form) => new Playback(form)));
    } catch (error) {
      faultsOf(error); // they stand beside their fields already
    }
  });
  const trigger = (label: string, event: () => RackEvent): [HTMLButtonElement, () => RackEvent] => {
    const begin = (playback: Playback): void => {
      if (!playback.canBegin(event())) return;
      playback.begin(event());
      player.start(player.mode === "playing" ? "playing" : "event");
    };
    return [action(label, begin), event];
  };
  const create = trigger(say("create-now"), () => session.settings.creation);
  const others = [
    trigger(say("event-arrivals"), () => "arrivals"),
    trigger(say("event-departures"), () => "departures"),
    trigger(say("restore"), () => "restore"),
  ];
  const events = part(
    "events",
    say("part-events"),
    element("div.row", {}, create[0], ...controls.nodes("creation"), ...others.map(([node]) => node)),
  );

  function render(): void {
    const { playback, mode } = player;
    if (!playback) return;
    const sentence = facts.show(playback.answer());
    setText(introduction, language.render(playback.introduction()));
    racks.show(playback.racks(language));
    means.show(playback.runningMeans(language));
    setText(play, player.isRunning ? say("pause") : say("play"));
    for (const node of [play, step, restart]) setAvailable(node, valid);
    setHidden(onceStarted, mode === "paused" && !playback.hasStarted());
    setAvailable(skip, valid && !playback.isSettled());
    for (const [node, event] of [create, ...others]) setAvailable(node, valid && playback.canBegin(event()));
    if (mode === "paused" && valid) session.announceAnswer(sentence);
  }

  const onceStarted = element("div.row", {}, skip, ...controls.nodes("speed"));
  const introduction = part("intro", say("part-intro"), element("p.introduction"));
  const rarelyUsed = element("div.inputs", {}, ...controls.nodes(...RARELY_USED));
  const fold = new Fold(say("more-simulate-rare"), [...RARELY_USED, "creation"], rarelyUsed, events);
  const fields = [...warehouseForm(controls), chooser.node, ...controls.remaining("simulate")];
  const more = new More(
    session,
    say("more-simulate"),
    element("div.row", {}, step, restart),
    facts.list,
    means.node,
    element("div.inputs", {}, ...fields),
    fold.node,
    longRuns.node,
  );
  return {
    Form,
    controls,
    layout: "slide",
    headline: facts.sentence,
    pictures: [introduction, element("div.row.picture-controls.transport", {}, play, onceStarted), racks.node],
    inputs: [],
    results: [more.node],
    update(form, settings) {
      more.update();
      fold.update(settings);
      const outcome = chooser.update(form, settings);
      // The best for classes is not the model's.
      if (settings.abc === "1" && !session.restrictions.unused.includes("abc"))
        chooser.node.querySelector("input")?.removeAttribute("placeholder");
      const fresh = player.playback?.adopt(form) ? undefined : new Playback(form);
      longRuns.show(form);
      player.speed = settings.speed;
      valid = true;
      if (fresh) player.load(fresh);
      else render();
      return outcome;
    },
    rest() {
      valid = false;
      player.start("paused");
    },
  };
}
