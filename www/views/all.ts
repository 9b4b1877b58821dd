// Two views are part of the first load. The others are fetched with the whole engine when first shown.
import type { Settings } from "#types";
import type { Session } from "../session";
import { optimizeView } from "./optimize/view";
import { sensitivityView } from "./sensitivity/view";
import type { View } from "./view";

type ViewMaker = (session: Session) => View;

export const viewMakers = new Map<Settings["view"], ViewMaker>([
  ["optimize", optimizeView],
  ["sensitivity", sensitivityView],
]);

const ON_DEMAND: Partial<Record<Settings["view"], () => Promise<ViewMaker>>> = {
  simulate: async () => (await import("./simulate/view")).simulateView,
  rack: async () => (await import("./rack/view")).rackView,
  explain: async () => (await import("./explain/view")).explainView,
  exercise: async () => (await import("./exercise/view")).exerciseView,
  lesson: async () => (await import("./lesson/view")).lessonView,
};

export async function loadView(name: Settings["view"]): Promise<void> {
  const [make] = await Promise.all([ON_DEMAND[name]?.(), import("../full-engine").then((engine) => engine.loadFull())]);
  if (make) viewMakers.set(name, make);
}
