import { convert, Form, unitNames } from "#full";
import type { Key, Settings } from "#types";
import { element } from "../../dom";
import { borrowing } from "../../engine";
import type { Controls } from "../../parts/controls";
import { Fold } from "../../parts/fold";
import type { Session } from "../../session";
import { field, fieldLabel } from "../../settings";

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
  const measured = (key: Key): HTMLElement => (field(key).default ? controls.add(key).node : controls.optional(key));
  const fold = new Fold(say("more-aisle"), FOLDED, element("div.columns", {}, ...FOLDED.map(measured)));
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
        controls.relabel(key, say("label-with-unit", { label: sizes[key] ?? fieldLabel(language, key), unit }));
      }
      fold.update(settings);
    },
  };
}
