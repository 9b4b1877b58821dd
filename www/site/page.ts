// The explorer as a whole page: its header, its address, and its way out of an embed.
import { setAttribute, setHidden } from "../dom";
import { Explorer } from "../explorer";
import { leavePageKeys } from "../page-keys";
import type { Session } from "../session";
import { adoptStyles } from "../styling";
import { Address } from "./address";
import { Footer } from "./footer";
import { reportHeight } from "./frame-height";
import { Header } from "./header";
import { languageOffer } from "./language-choice";

export function showPage(main: HTMLElement): void {
  const explorer = new Explorer({
    updated(_, byUser) {
      const { settings, restrictions, language } = explorer;
      if (header.language !== language) translate();
      header.update();
      footer.update();
      if (offer) setHidden(offer, settings.lang !== "" || restrictions.fixed.includes("lang"));
      setAttribute(document.documentElement, "lang", language.tag);
      document.documentElement.style.colorScheme = settings.theme.replace("auto", "");
      document.title = titleOf(explorer);
      address.follow(byUser || location.hash === "");
    },
  });
  const { root } = explorer;
  const address = new Address(explorer);

  let header = new Header(explorer, main.dataset.offlineFile);
  let footer = new Footer(explorer);
  function translate(): void {
    const old = header.node;
    const hadFocus = header.node.matches(":focus-within");
    header = new Header(explorer, main.dataset.offlineFile);
    old.replaceWith(header.node);
    if (hadFocus) header.picker.focus();
    footer.node.remove();
    footer = new Footer(explorer);
    root.append(footer.node);
  }
  const offer = languageOffer(explorer);
  root.prepend(header.node, ...(offer ? [offer] : []));
  root.append(footer.node);

  root.classList.add("page");
  adoptStyles(document);
  main.replaceChildren(root);
  address.open();
  if (window.parent === window) return;
  reportHeight(root);
  leavePageKeys(root, main);
}

function titleOf({ settings, restrictions, language }: Session): string {
  const view = language.say(`setting-view-${settings.view}`);
  const topic = settings.view === "rack" ? [language.say(`setting-topic-${restrictions.topic}`)] : [];
  const isFigure = settings.view === "lesson" && settings.figure !== "all";
  if (isFigure) topic.push(language.say(`setting-figure-${settings.figure}`));
  const heading = settings.heading.trim();
  return [...(heading ? [heading] : []), ...topic, view, "ESA Explorer"].join(" · ");
}
