import { convert, Form, unitNames } from "#full";
import type { Key, Settings } from "#types";
import { element } from "../../dom";
import { borrowing } from "../../engine";
import type { Control } from "../../parts/control";
import type { Controls } from "../../parts/controls";
import type { Session } from "../../session";
import { fieldLabel } from "../../settings";
import { Fold } from "./fold";

const FOLDED: Key[] = [
  "depotX",
  "depotY",
  "exitX",
  "exitY",
  "brakingX",
  "brakingY",
  "depth",
  "rearTransfer",
  "positioning",
];

/** The inputs of a real aisle. `update` puts the chosen units into their labels. */
export function aisleForm(
  session: Session,
  controls: Controls,
): { nodes: HTMLElement[]; update(form: Form, settings: Settings): void } {
  const { language } = session;
  const { say } = language;
  const converting = (key: Key): HTMLElement => {
    const choose = (to: string): void =>
      session.change(
        borrowing(new Form(session.settings, language), (form) => convert(form, key, to)),
        "exact",
      );
    return controls.add(key, choose).node;
  };
  const withUnits = new Map<Key, Control>();
  const measured = (key: Key): HTMLElement => {
    const control = controls.add(key);
    if (!control.field.default) control.input.setAttribute("placeholder", say("optional"));
    withUnits.set(key, control);
    return control.node;
  };
  const fold = new Fold(
    say("more-aisle"),
    FOLDED,
    element("div.columns", {}, ...FOLDED.map((key) => (key === "depth" ? controls.add(key).node : measured(key)))),
  );
  const crane: Key[] = ["sizeX", "sizeY", "speedX", "speedY", "accelerationX", "accelerationY"];
  return {
    nodes: [
      controls.presets("columns", controls.reset()),
      element("div.columns.three", {}, ...controls.nodes("columns", "levels", "sides")),
      ...controls.nodes("utilization", "block"),
      element("div.columns.three", {}, converting("sizeOf"), converting("lengthUnit"), converting("speedUnit")),
      element("div.columns", {}, ...crane.map(measured)),
      element("div.columns.three", {}, converting("rampAs"), converting("transferUnit"), measured("transfer")),
      fold.node,
    ],
    update(form, settings) {
      const { sizeOf } = settings;
      const sizes: Partial<Record<Key, string>> = {
        sizeX: say("length-of", { sizeOf }),
        sizeY: say("height-of", { sizeOf }),
      };
      for (const [key, unit] of unitNames(form)) {
        withUnits.get(key)?.relabel(say("label-with-unit", { label: sizes[key] ?? fieldLabel(language, key), unit }));
      }
      fold.update(settings);
    },
  };
}
