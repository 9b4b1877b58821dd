// The engine's equations as MathML.

import type { Equation, Math as MathNode } from "#types";
import { element } from "../../dom";
import type { Language } from "../../language";

function mathElement(tag: string, ...children: (Node | string)[]): Element {
  const node = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  node.append(...children);
  return node;
}

/** A browser stretches its own radical only with a font for mathematics, which many readers lack. The styles draw this one. */
function radical(inside: Element[]): Element {
  const spoken = mathElement("mo", "√");
  const node = mathElement("mrow", spoken, mathElement("mrow", ...inside));
  node.classList.add("radical");
  return node;
}

/** The styles enlarge sums and integrals, so that they look the same with such a font and without. */
function withoutMathFont(node: Element): Element {
  if (node.localName !== "mo") return node;
  node.setAttribute("stretchy", "false");
  node.setAttribute("largeop", "false");
  node.classList.toggle("large", ["∑", "∫"].includes(node.textContent ?? ""));
  return node;
}

export function equationNode({ render }: Language, { source, inSymbols, inNumbers }: Equation): HTMLElement {
  const build = ({ tag, text, children }: MathNode): Element =>
    tag === "msqrt"
      ? radical(children.map(build))
      : withoutMathFont(mathElement(tag, render(text), ...children.map(build)));
  // Browsers do not break a formula, so each side of an equals sign is one of its own, and the line can wrap.
  const side = (node: MathNode, isFirst: boolean): Element => {
    const math = mathElement("math", ...(isFirst ? [] : [mathElement("mo", "=")]), build(node));
    math.setAttribute("displaystyle", "true");
    return math;
  };
  const worked = inNumbers.map((node) => element("span.worked", {}, side(node, false)));
  return element(
    "div.equation",
    {},
    element("p.help", {}, render(source)),
    element("p.sides", {}, ...inSymbols.map((node, index) => side(node, index === 0)), ...worked),
  );
}
