// A link as a QR code that fills the screen of a lecture hall.
import { encode } from "uqr";
import { element } from "../dom";
import { openDialog } from "../parts/dialog";
import type { Session } from "../session";

/** The standard asks for a margin of four squares. */
const MARGIN = 4;

export function showQrCode(session: Session, link: string): void {
  const { say } = session.language;
  openDialog(
    session,
    say("qr-code"),
    picture(link, say("qr-code-of", { link })) ?? element("p.message", {}, say("qr-too-long")),
  );
}

/** Black on white in every theme, which is what cameras expect. `undefined` if no code can hold the link. */
function picture(link: string, description: string): HTMLElement | undefined {
  let squares: boolean[][];
  try {
    squares = encode(link, { border: MARGIN }).data;
  } catch {
    return undefined;
  }
  const size = String(squares.length);
  const canvas = element("canvas.qr-code", { width: size, height: size, role: "img", "aria-label": description });
  const image = new ImageData(squares.length, squares.length);
  for (const [index, isBlack] of squares.flat().entries())
    image.data.set(isBlack ? [0, 0, 0, 255] : [255, 255, 255, 255], 4 * index);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}
