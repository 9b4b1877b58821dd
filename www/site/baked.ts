// What Share bakes into a copy of the one file: the teacher's settings, and whether the copy is in a SCORM package.

/** In the npm package there may be no document. */
const main = (): HTMLElement | null | undefined => globalThis.document?.querySelector("main[data-settings]");

/** As a link has them after its `#`. */
export const bakedLink = (): string => main()?.dataset.settings ?? "";

/** The settings that the page's address stands for. */
export function addressedLink(): string {
  const link = location.hash.slice(1);
  // lesson.html#lang=de is still the article. Each link that the page writes has a capacity, and stands for itself.
  const addsToTheArticle = bakedLink() === "view=lesson" && !/(^|&)(view|capacity)=/.test(link);
  return addsToTheArticle ? `${bakedLink()}&${link}` : link || bakedLink();
}

export const isScormPackage = (): boolean => main()?.dataset.scorm !== undefined;

let ownSource: string | undefined;

/** The one file calls this before it changes its page, because it cannot read itself again from a disk. */
export function keepOwnSource(): void {
  ownSource = `<!doctype html>${document.documentElement.outerHTML}`;
}

export const keptSource = (): string | undefined => ownSource;
