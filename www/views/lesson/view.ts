// The article, or one of its figures alone as a slide.
import { Form } from "#full";
import { button, element, moveInto, setHidden } from "../../dom";
import { articleLink } from "../../parts/article-link";
import { Controls } from "../../parts/controls";
import type { Session } from "../../session";
import type { View } from "../view";
import { Article } from "./article";
import { type FigureName, LiveFigure } from "./live-figure";
import { ReadingPlace } from "./reading-place";

export function lessonView(session: Session): View {
  const { say } = session.language;
  const article = new Article(session);
  const slide = element("div.figure-slide");
  const figures = new Map<FigureName, LiveFigure>();
  const readingPlace = new ReadingPlace(session, article.node);

  function figureNamed(name: FigureName): LiveFigure {
    const known = figures.get(name);
    if (known) return known;
    const figure = new LiveFigure(session, name);
    const openAlone = (): void => session.change([["figure", name]]);
    figure.footer.append(button(say("lesson-open-alone"), openAlone, "link page-only to-slide"), articleLink(session));
    figures.set(name, figure);
    return figure;
  }

  return {
    Form,
    controls: new Controls(session),
    layout: "column",
    headline: element("div"),
    pictures: [article.node, slide],
    inputs: [],
    results: [],
    update(form, { figure: chosen, slide: extent }) {
      const isAlone = chosen !== "all";
      setHidden(article.node, isAlone);
      setHidden(slide, !isAlone);
      const places = isAlone ? new Map([[chosen, slide]]) : article.places;
      for (const [name, figure] of figures) if (!places.has(name)) figure.node.remove();
      for (const [name, place] of places) {
        const figure = figureNamed(name);
        moveInto(place, figure.node);
        figure.node.classList.toggle("alone", isAlone);
        figure.node.classList.toggle("picture-only", extent === "picture");
        figure.update(form);
      }
      if (isAlone) readingPlace.leave();
      else readingPlace.return();
      return undefined;
    },
    rest() {
      readingPlace.leave();
      for (const figure of figures.values()) figure.rest();
    },
  };
}
